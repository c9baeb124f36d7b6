// A table for the `detail` of each event, from its TypeScript interface.
import ts from 'typescript';
import { code, listOf, table, typeOf, withKeywords } from './markdown.js';

const INTRODUCTION = `Each event is a \`CustomEvent\`, and its \`detail\` is one of these objects.
[Events and their causes](controls.md#events-and-their-causes) says when each \`cause\` is given.`;

export function detailsSection(source) {
  const { statements } = ts.createSourceFile('events.ts', source, ts.ScriptTarget.Latest, true);
  const declared = new Map(statements.filter(({ name }) => name).map((each) => [each.name.text, each]));

  function fieldsOf({ name, members }) {
    return members.map((member) => {
      const type = declared.get(member.type.getText())?.type ?? member.type;
      const description = member.jsDoc?.[0].comment;
      if (!description)
        throw new Error(`${name.text}.${member.name.text} has no comment in src/model/events.ts.`);
      return { name: member.name.text, type: type.getText(), description };
    });
  }

  const events = declared
    .get('SliderEventMap')
    .members.map(({ name, type }) => [name.text, type.typeArguments[0].getText()]);
  const sections = [...new Set(events.map(([, detail]) => detail))].flatMap((detail) => {
    const names = events.filter(([, each]) => each === detail).map(([name]) => name);
    const { jsDoc, heritageClauses } = declared.get(detail);
    const base = heritageClauses?.[0].types[0].getText();
    const inherited = base ? `It also has the fields of [${code(base)}](#${base.toLowerCase()}).` : '';
    return [
      `### ${code(detail)}`,
      `This is the \`detail\` of ${listOf(names)}. ${jsDoc?.[0].comment ?? ''} ${inherited}`,
      table(fieldsOf(declared.get(detail)), {
        Field: ({ name }) => code(name),
        Type: ({ type }) => typeOf(type),
        Description: ({ description, type }) => withKeywords(description, type),
      }),
    ];
  });
  return ['## Event details', INTRODUCTION, ...sections];
}

/** Codes that pages still use for a language that has another. */
const ALIASES: Record<string, string> = { no: 'nb', nn: 'nb', iw: 'he', in: 'id' };

/** A tag and those that stand in for it, the closest first: `pt-br`, then `pt`. */
export function fallbacksOf(language: string): string[] {
  const parts = language.trim().toLowerCase().split(/[-_]/);
  const tags = parts.map((_, at) => parts.slice(0, parts.length - at).join('-'));
  const base = parts[0]!;
  // The script decides, and without one the region does.
  if (/^zh(?!.*-hans).*-(hant|tw|hk|mo)\b/.test(tags[0]!)) tags.splice(-1, 1, 'zh-hant');
  else if (base === 'zh' && !tags.includes('zh-hans')) tags.splice(-1, 0, 'zh-hans');
  if (Object.hasOwn(ALIASES, base)) tags.push(ALIASES[base]!);
  return tags;
}

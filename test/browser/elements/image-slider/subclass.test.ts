import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { click } from '../../support/input.js';
import { box, boxes, frames, record, slider, stage } from '../../support/page.js';
import { expectShowing, part } from '../../support/screen.js';

class Counted extends (customElements.get('image-slider') as never) {
  static properties = { unit: {} };
  seen = [];

  willUpdate(changes) {
    this.seen.push(Object.fromEntries(changes));
  }

  firstUpdated() {
    this.firstArrow = part(this, 'next');
  }

  render() {
    return html`<output>${this.unit} ${this.index + 1}</output>${super.render()}`;
  }
}
customElements.define('counted-slider', Counted);

describe('a subclass', () => {
  it("gets Lit's hooks, the map of changes, its own properties and its own template", async () => {
    stage.innerHTML = `<counted-slider unit="Photo" columns="2" pagination="none">${boxes(6)}</counted-slider>`;
    await frames();
    const element = stage.firstElementChild;
    const text = () => element.shadowRoot.querySelector('output').textContent;
    expect([text(), element.firstArrow.ariaLabel]).to.eql(['Photo 1', 'Next slide']);
    element.seen.length = 0;
    await click(part(element, 'next'));
    await expectShowing(element, '2 3');
    element.columns = 3;
    element.setAttribute('unit', 'Print');
    await frames();
    expect(text()).to.equal('Print 3');
    expect(Object.assign({}, ...element.seen)).to.eql({ index: 0, columns: '2', unit: 'Photo' });
  });
});

describe('reading a property', () => {
  it('allows for a change of slides at once, but leaves the event and the attribute to the next draw', async () => {
    const element = await slider('index="2"');
    const changes = record(element, 'slider-change');
    element.prepend(box('new'));
    expect([element.index, element.page, element.getAttribute('index'), changes]).to.eql([3, 3, '2', []]);
    await element.updateComplete;
    expect([element.getAttribute('index'), changes]).to.eql([
      '3',
      [{ index: 3, previousIndex: 2, page: 3, cause: 'slides' }],
    ]);
  });
});

describe('a subclass of any element that Lit draws', () => {
  for (const tag of ['image-slider', 'slider-progress', 'slider-pagination', 'slider-button']) {
    it(`can have states of its own [${tag}]`, () => {
      class Marked extends (customElements.get(tag) as never) {
        internals = this.attachInternals();
      }
      customElements.define(`marked-${tag}`, Marked);
      const element = new Marked();
      element.internals.states.add('marked');
      expect(element.matches(':state(marked)')).to.be.true;
    });
  }
});

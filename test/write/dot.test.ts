import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { project } from '../support/command.js';
import { describeIf, isInstalled } from '../support/shared.js';
import { flat, inOrder, reorderFile, swap, withMoves, write } from './support.js';

function draw(dot: string, format: string) {
  const { status, stdout, stderr } = spawnSync('dot', [`-T${format}`], { input: dot, encoding: 'utf8' });
  expect({ status, complaints: stderr.match(/^(Error|Warning):.*/gm) }).toEqual({
    status: 0,
    complaints: null,
  });
  return stdout;
}

describeIf(isInstalled('dot'), 'Graphviz', 'dot', () => {
  it('draws every edge of every sentence', () => {
    const reorderings = [...reorderFile(project('corpora/news.conllu')), inOrder(flat())];
    const drawn = draw(reorderings.map((reordering) => write(reordering, { format: 'dot' })).join(''), 'svg');
    const edges = drawn
      .split('<svg ')
      .slice(1)
      .map((picture) => picture.split('class="edge"').length - 1);
    expect(edges).toEqual(reorderings.map(({ lattice }) => lattice.edges.length));
  });

  it('shows each word as it is', () => {
    const forms = ['"', '\\', '\\N', '&amp;', '<b>', '{|}', 'زيد'];
    const { edges } = JSON.parse(draw(write(inOrder(flat(...forms)), { format: 'dot' }), 'json'));
    const texts = edges.flatMap((edge: { _ldraw_: { text?: string }[] }) =>
      edge._ldraw_.flatMap(({ text }) => text ?? []),
    );
    expect(texts.sort()).toEqual(forms.sort());
  });

  it('colours the best path and dashes the source order', () => {
    const { edges } = JSON.parse(
      draw(write(withMoves(flat('a', 'b'), swap(0, 1, 2, 0.75)), { format: 'dot' }), 'json'),
    );
    expect(edges).toContainEqual(
      expect.objectContaining({ label: 'b\\n0.75', color: '#0b7a75', penwidth: '2.1' }),
    );
    expect(edges).toContainEqual(
      expect.objectContaining({ label: 'a\\n0.25', style: 'dashed', penwidth: '1.1' }),
    );
  });
});

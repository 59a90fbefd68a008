import { projectRoot } from '../support/commands.js';
import { copyOfSample, idsIn, merge, select } from '../support/workspace.js';
import { python } from './venv.js';

test('ocrd accepts the tool description', async () => {
  const result = await python('ocrd', ['ocrd-tool', 'ocrd-tool.json', 'validate'], { cwd: projectRoot });
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('valid="true"') });
});

test('ocrd process runs ours, and ocrd workspace validate accepts the result', async () => {
  const cwd = copyOfSample();
  const steps = [
    'nmalign-merge -I OCR,GT -O MERGED',
    `nmalign-merge -I OCR,GT-TEXT -O SPLIT -P allow_splits true -P cutoff 0.5 -P normalization '{"ſ": "f"}'`,
    'nmalign-merge -I OCR,GT-BOOK -O BOOK',
  ];
  expect(await python('ocrd', ['process', ...steps], { cwd })).toMatchObject({ status: 0 });
  expect(idsIn(cwd, 'MERGED')).toEqual(['MERGED_0001', 'MERGED_0002', 'MERGED_0003']);
  expect(select(cwd, 'mets.xml', '//m:note[@ocrd:option="parameter"]')[0]).toContain('"cutoff": 0');
  const validation = await python('ocrd', ['workspace', 'validate'], { cwd });
  expect(validation).toMatchObject({ status: 0, stdout: expect.stringContaining('valid="true"') });
});

test('the Python processor gives the same lines and files as ours', async () => {
  const [ours, theirs] = [copyOfSample(), copyOfSample()];
  await merge(ours);
  expect(await python('ocrd-nmalign-merge', ['-I', 'OCR,GT', '-O', 'OUT'], { cwd: theirs })).toMatchObject({
    status: 0,
  });
  const described = (folder) =>
    idsIn(folder).map((id) => {
      const found = (expression) => select(folder, `OUT/${id}.xml`, expression);
      return {
        id,
        texts: found('//p:TextEquiv/p:Unicode'),
        indexes: found('//p:TextLine/p:TextEquiv/@index'),
        sources: found('//@dataTypeDetails'),
        confidences: found('//p:TextLine/p:TextEquiv/@conf').map((conf) => Number(conf).toFixed(2)),
      };
    });
  expect(described(ours)).toHaveLength(3);
  expect(described(ours)).toEqual(described(theirs));
});

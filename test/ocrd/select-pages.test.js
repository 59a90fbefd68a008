import { metsContents, parseMets } from '../../src/ocrd/mets/read-mets.js';
import { selectPages } from '../../src/ocrd/select-pages.js';

const mets = metsContents(
  parseMets(
    Buffer.from(`<mets xmlns="http://www.loc.gov/METS/" xmlns:l="http://www.w3.org/1999/xlink">
<structMap TYPE="LOGICAL"><div ID="BOOK" TYPE="monograph">
  <div ID="LOG_1" TYPE="preface" LABEL="To the reader"/><div ID="LOG_2" TYPE="chapter" DMDID="D1 D2"/>
</div></structMap>
<structMap TYPE="PHYSICAL"><div ID="ALL" TYPE="physSequence">
  <div TYPE="page" ID="cover" ORDER="1" LABEL="Front..."/>
  <div TYPE="page" ID="P1_1" ORDER="2" ORDERLABEL="1" CONTENTIDS="urn:a urn:b"/>
  <div TYPE="page" ID="P1_2" ORDER="3" ORDERLABEL="ii"/>
  <div TYPE="page" ID="P2_2" ORDER="4" ORDERLABEL="09r"/>
  <div TYPE="page" ID="P1_3" ORDER="5" ORDERLABEL="10r"/>
  <div TYPE="page" ID="P1_03" ORDER="6" ORDERLABEL="10v"/>
</div></structMap>
<structLink><smLink l:from="BOOK" l:to="ALL"/><smLink l:from="LOG_1" l:to="P1_1"/>
  <smLink l:from="LOG_2" l:to="P1_3"/><smLink l:from="LOG_2" l:to="P2_2"/></structLink></mets>`),
  ),
);

test.each([
  ['P1_3,cover,P1_3', 'cover P1_3'],
  ['P1_1..P1_3', 'P1_1 P1_2 P1_3'],
  ['P1_2..P1_999999999999', 'P1_2 P1_3'],
  ['09r..10r', 'P2_2 P1_3'],
  ['cover..P1_2', 'cover P1_1 P1_2'],
  ['P1_2..P2_2', 'P1_2 P2_2'],
  ['1', 'cover'],
  ['physical:orderlabel:1', 'P1_1'],
  ['physical:order:2..3', 'P1_1 P1_2'],
  ['physical:contentids:urn:b', 'P1_1'],
  ['Front...', 'cover'],
  ['//P1_\\d', 'P1_1 P1_2 P1_3'],
  ['//(?i)COVER|p1_', 'cover'],
  ['~//P1.*', 'cover P2_2'],
  ['2..4,physical:id:~P1_2', 'P1_1 P2_2'],
  ['logical:type:chapter', 'P2_2 P1_3'],
  ['logical:dmdid:D2', 'P2_2 P1_3'],
  ['To the reader', 'P1_1'],
  ['logical:BOOK,logical:type:~chapter', 'cover P1_1 P1_2 P1_03'],
])('%s selects %s', (expression, pages) => {
  expect(selectPages(mets, expression).join(' ')).toBe(pages);
});

test.each([
  ['cover,P9', 'no page matches "P9"'],
  ['P1_0..P1_3', 'no page matches "P1_0..P1_3"'],
  ['P1_3..P1_1', 'no page matches'],
  ['logical:cover', 'no page matches'],
  ['cover,', '"" names no page'],
  ['//(', '--page-id: '],
])('%s is refused', (expression, message) => {
  expect(() => selectPages(mets, expression)).toThrow(message);
});

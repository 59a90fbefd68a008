import { names } from '../running/walk.js';
import type { XmlElement } from '../xml/element.js';

/** In tei_all of P5 4.8, these are the elements of a text that have content but can hold neither `lb` nor `pb`. */
const WITHOUT_BREAKS = names(
  `TEI abstract additional adminInfo altGrp altIdent altIdentifier alternate am analytic annotationBlock app arc att
   attDef attList availability biblFull biblStruct binaryObject binding bindingDesc broadcast c calendar calendarDesc
   certainty choice classSpec classes climate code constraint constraintSpec content correspAction correspContext
   correspDesc creation custodialHist dataRef dataSpec datatype decoDesc defaultVal depth desc dim dimensions divGen
   eLeaf eTree editionStmt egXML elementSpec ellipsis equipment event ex exemplum f fLib figDesc fileDesc forest formula
   fs fvLib g gap geo gi graphic handDesc handNotes height history iNode ident idno incident index interp interpGrp join
   joinGrp keywords kinesic langKnowledge langUsage layoutDesc leaf linkGrp listApp listChange listEvent listForest
   listNym listObject listOrg listPerson listPlace listRef listRelation listTranspose listWit location locus locusGrp
   macroSpec measureGrp media meeting memberOf model modelGrp modelSequence moduleRef moduleSpec monogr msContents msDesc
   msFrag msIdentifier msItemStruct msName msPart node notatedMusic noteGrp notesStmt nym oRef object objectDesc
   objectIdentifier outputRendition pRef paramList paramSpec particDesc pc physDesc place population postBox postCode
   precision profileDesc publicationStmt rdgGrp recordHist recording recordingStmt relatedItem relation remarks respStmt
   respons root row ruby schemaSpec scriptDesc scriptStmt seal sealDesc sequence seriesStmt setting settingDesc
   sourceDesc space spanGrp specGrp specList state string substJoin superEntry supportDesc tag teiCorpus teiHeader
   terrain textClass textDesc timeline titleStmt trait transpose tree triangle typeDesc vAlt vColl vLabel vMerge vNot val
   valItem valList vocal width witness`,
);

/** Tells whether `lb` and `pb` may stand directly in an element. `namespace` is the one that the document has for TEI. */
export function allowsBreaks(element: XmlElement, namespace: string | undefined): boolean {
  return !WITHOUT_BREAKS.has(element.localName) && element.namespace === namespace;
}

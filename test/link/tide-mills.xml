<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Of the Keeping of Tide-Mills</title></titleStmt>
      <publicationStmt><p>The text of workspaces/sample, with its lines and pages, and without the long s.</p></publicationStmt>
      <sourceDesc><p>Written for nmalign.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <pb/><div>
        <head><lb/>Of the Keeping of Tide-Mills.</head>
        <p><lb/><hi rend="smallcaps">The</hi> Miller who would live by the Sea must first
          <lb/>learn to rise when the Moon bids him,<note place="margin"><lb/>The Moon is <lb/>his Clock.</note> and not
          <lb/>when the Cock does; for the Flood comes near an
          <lb/>Hour later every Day, and will wait for no Man's
          <lb/>Breakfast. I have known several honest Persons, o<lb break="no"/>therwise very diligent, who lost half a
          Year's Pro<lb break="no"/>fit because they trusted the <name>Church Clock</name>.</p>
        <p><lb/>The Pond should be wide rather than deep, since
          <lb/>only the upper <measure>four Feet</measure> of Water do any Ser<lb break="no"/>vice. Let the Gates be of Elm, which never rots
          <lb/>so long as it is kept wet; and let them be hung so
          <lb/>easily, that a Child of seven may swing them with
          <lb/>one Finger, and the first Ebb shut them fast.</p>
        <pb/><p><lb/>When the Wheel stands clear of the Water,
          <lb/>which is about three Hours after the Turn, draw
          <lb/>the Sluice by little and little. A sudden Stream
          <lb/>shakes the Cogs loose, heats the Stones, <choice><abbr>&amp;</abbr><expan>and</expan></choice> gives
          <lb/>the Flour a Taste of Fire, that no Baker will <choice><reg>forgive</reg><orig>par<lb break="no"/>don</orig></choice> twice.</p>
        <p><lb/>In the Autumn of <date>1741</date> my Wheel was stopped by
          <lb/>Eels,<note place="margin"><lb/>Of Eels, and <lb/>other Guests.</note> whereof we took 230 in one Night, and sold
          <lb/>them for 17 Shillings;<note type="editorial">Some two weeks' wages.</note> which was more than the
          <lb/>Mill had earned that Week. <persName>My Neighbour, a
          <lb/>Man of great Reading</persName>, advised me thereupon to
          <lb/>leave off grinding altogether: but the Eels, ha<lb break="no"/>ving perhaps heard of the Design, came no more.</p>
        <pb/><p><lb/>The Stones must be dressed once a Fortnight, and
          <lb/>oftener if the Corn be foul. He that does this Of<lb break="no"/>fice himself will carry blue Specks of Steel in his
          <lb/>Knuckles to the Grave; and by these you may tell
          <lb/>a true Workman from a Talker, before you have
          <lb/>agreed with him for his Wages.</p>
        <list>
          <head><lb/>Rules for the Winter.</head>
          <item><lb/>1. Break the Ice at the Gates before every Flood.</item>
          <item><lb/>2. Keep a Lanthorn burning upon the Causeway.</item>
          <item><lb/>3. Lend nothing that floats.<note place="margin"><lb/>The last is <lb/>the chief.</note></item>
        </list>
        <p><lb/>Whoever observes these few Things, may sleep as
          <lb/>soundly as the Tide allows; that is to say, twice a
          <lb/>Day, and never at the same Hour.</p>
      </div>
    </body>
  </text>
</TEI>

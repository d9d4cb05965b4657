### Questions that a student types in their own thread, and the answers.

## What students say. The English lists count too.

ask-for-task =
    help, hulp, wat moet ik doen, wat nu, en nu, hoe werkt dit, hoe begin ik, waar begin ik, hoe moet dit, wat moet ik typen,
    wat is de opdracht, wat is de bedoeling, waar was ik, strategie, vast, geen idee, ik weet het niet, weet ik niet
ask-for-hint = hint, hints, tip, aanwijzing
ask-why =
    waarom, hoezo, hè, huh, wat, leg uit, uitleg, uitleggen, snap, begrijp, wat is er fout, wat is er mis, wat doe ik fout,
    wat bedoel je, weet je het zeker, dat klopt toch
ask-about-name = wat is, wat zijn, wat doet, hoe werkt, wat betekent, leg, definitie van, type van, snap, begrijp
ask-for-definitions = definitie, definities, vergelijkingen
ask-for-step = toon stap, laat zien, volgende stap, volgende regel, wat komt er nu, zeg het maar, doe het voor
ask-for-choices = opties, keuzes, meerkeuze
ask-to-undo = ongedaan, ga terug, terug
ask-to-give-up = geef op, geef het op, opgeven, ik stop, stop, te moeilijk, ik kan dit niet, oplossing, uitwerking, antwoord
ask-for-next = volgende, volgende opgave, nog een, nog één, nieuwe opgave, andere opgave, overslaan
ask-for-person = ta, assistent, docent, een mens, iemand

ask-politely =
    alsjeblieft, aub, een, geef, graag, hebben, heb, ik, je, kan, krijgen, kun, mag, me, mij, nodig, nog, oké, voor, wil

ask-nothing = bedankt, dank je, dankjewel, top, oké, mooi, duidelijk, doei

ask-filler =
    aan, al, alsjeblieft, als, antwoord, aub, ben, beetje, bij, dan, dat, de, deze, die, dit, doe, doen, dus, echt, een,
    eens, eerst, eigenlijk, en, er, even, fout, functie, geef, geen, goed, graag, haakjes, heb, hebben, helemaal, helpen,
    het, hier, hoe, ik, in, is, je, jij, kan, klopt, krijgen, kun, maar, mag, me, meer, met, mij, mijn, mis, moet, naar,
    niet, niets, niks, nodig, nog, nou, nu, of, oké, om, op, opgave, precies, regel, stap, steeds, te, toch, uit, van,
    verkeerd, volgende, voor, vragen, wacht, was, wat, waarom, weer, wel, wil, zien, zit, zo

## Answers

answer-current-line = Je bent bij deze regel:
answer-still-stuck =
    { $hints ->
        [true] Kom je er niet uit? **Hint** laat zien waar je moet kijken.
       *[false] Kom je er niet uit? Leg de definities naast de regel, of vraag een TA.
    }
answer-line-before = De regel die staat is:
answer-your-line = Je laatste poging daarna was:
answer-meaning =
    { $verdict ->
        [wrong] De twee regels hebben een andere waarde. Een stap vervangt een deel alleen door iets wat eraan gelijk is, dus de fout zit in een deel dat je veranderd of overgenomen hebt.
        [not_a_step] Een regel moet uit de vorige ontstaan door definities van links naar rechts te gebruiken, en door te rekenen. Zulke stappen geven deze regel niet, wat de waarde ook is.
        [too_far] Je regel is waar, en heeft je niets gekost. Hij slaat alleen het werk over waar deze opgave om draait.
        [wrong_order] Je regel is waar. Maar deze opgave gaat ook over de volgorde van de stappen, en je zette er een die nog moet wachten.
        [syntax_error] Ik kan je regel niet als Haskell lezen, dus ik heb nog niet naar de stap gekeken.
        [unknown_name] In je regel staat een naam die hier niets betekent, dus ik heb nog niet naar de stap gekeken.
        [type_error] De delen van je regel passen niet in elkaar, dus hij heeft geen waarde. Meestal ligt dat aan een haakje, een `:` of een ontbrekend argument.
       *[other] Ik kon over deze regel niet beslissen, en hij heeft je niets gekost.
    }
answer-compare = Vergelijk met de definitie:
answer-last-step = De laatste stap was:
answer-rewrites = Die herschrijft `{ $redex }`.
answer-definitions =
    { $has_any ->
        [true] Deze opgave gebruikt deze definities:
       *[false] Deze opgave gebruikt geen definities, alleen wat ingebouwd is.
    }
answer-hint = **Hint** laat zien waar je nu moet kijken.
answer-pick = **Kies de volgende stap** geeft je een paar regels om uit te kiezen.
answer-show = **Toon stap** schrijft de volgende regel voor je. **Hint** verklapt minder.
answer-undo = **Stap terug** neemt je laatste regel terug.
answer-give-up = Kies **Opgeven** om hier te stoppen. Tot dan blijft de opgave open.
answer-ask = In Discord haalt **Vraag een assistent** iemand naar je thread.
answer-next = Deze opgave is nog open. **Toon stap** schrijft de volgende regel. Kies eerst **Opgeven** als je een andere opgave wilt.
answer-another = Deze opgave is voorbij. **Nog een** geeft je de volgende.

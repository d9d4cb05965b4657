## Commands

command-homework = Bekijk wat je moet inleveren, en ga ermee verder
command-sheet = Geef huiswerk op en zie wie het heeft gemaakt
command-sheet-set = Maak een werkblad van een pakket, een bestand of onderwerpen
command-sheet-list = Toon de werkbladen
command-sheet-preview = Bekijk de opgaven van een werkblad, en probeer ze
command-sheet-show = Zie wie klaar is, vastzit of niet is begonnen, of het werk van één student
command-sheet-gradebook = Exporteer de resultaten als CSV
command-sheet-extend = Verschuif de deadline, voor één student of voor iedereen
command-sheet-close = Neem geen werk meer aan
command-sheet-remove = Verwijder een werkblad waaraan geen student is begonnen
command-sheet-sheet = De naam van het werkblad
command-sheet-student = Eén student
command-sheet-name = Wat studenten zien, zoals Week 2
command-sheet-due = De deadline, zoals 2027-01-15 17:00 of vrijdag
command-sheet-pack = Een pakket dat met /course is geüpload
command-sheet-file = Een pakket voor alleen dit werkblad
command-sheet-topics = Onderwerpen voor een mix, met komma's ertussen
command-sheet-count = Hoeveel opgaven een mix heeft (6)
command-sheet-level = Het niveau van een mix
command-sheet-kind = Het soort opgave in een mix
command-sheet-opens = Wanneer studenten het krijgen (nu)
command-sheet-zone = De tijdzone, zoals Amsterdam (die van het vorige werkblad)
command-sheet-hints = Of het hints geeft (ja)
command-sheet-solutions = Of het stappen en uitwerkingen toont (nee)
command-sheet-channel = Het kanaal van de groep (de hele server)

## For students

sheet-no-homework = Hier is geen huiswerk opgegeven. Heeft je groep een eigen kanaal, vraag het dan daar.
sheet-progress = **{ $name }**: { $done } van { $size } af{ $late ->
    [0] .
   *[other] , { $late } te laat.
    }
sheet-due = { $past ->
    [true] De deadline was { $due }. Je kunt het nog maken; het telt dan als te laat.
   *[false] Deadline: { $due }.
    }
sheet-is-closed = Gesloten.
sheet-announcement = 📝 Nieuw huiswerk: **{ $name }** heeft { $size ->
    [one] 1 opgave
   *[other] { $size } opgaven
    }, met als deadline { $due }. `/homework` toont hoe ver je bent.
sheet-start = Begin
sheet-next = Volgende opgave
sheet-next-of = Verder: { $name }
sheet-place = 📝 **{ $name }**, opgave { $place } van { $size }
sheet-gone = Dat werkblad is hier niet open. `/homework` toont wat wel open is.
sheet-takes-no-work = **{ $name }** is gesloten en neemt geen werk meer aan.
sheet-ended-closed = **{ $name }** is gesloten, dus dit telt er niet voor mee.
sheet-try-again = Deze opgave komt terug voor een nieuwe poging.
sheet-guarded = Dat hoort bij huiswerk dat nog open is, van jou of van een medestudent. Werk eraan met `/homework`, of probeer hier iets dat er minder op lijkt.
sheet-overruled = Een assistent heeft mijn oordeel over `{ $line }` herzien. { $finished ->
    [true] Deze opgave telt nu als af.
   *[false] Deze opgave is niet af; met `/homework` probeer je het opnieuw zolang het werkblad open is.
    }

## For staff

sheet-set = ✅ Opgegeven. Ik kondig het aan in { $channel } zodra het opengaat.
sheet-set-unannounced = ✅ Opgegeven. Zonder `channel` of dagelijkse uitdaging kan ik het nergens aankondigen, dus wijs de groep op `/homework`.
sheet-heading = **{ $name }**: { $size ->
    [one] 1 opgave
   *[other] { $size } opgaven
    }, vanaf { $opens }, deadline { $due }.
sheet-settings = Hints staan { $hints ->
    [true] aan
   *[false] uit
    } en uitwerkingen staan { $solutions ->
    [true] aan
   *[false] uit
    }. Ik lees de tijden in { $zone }. Elke student krijgt een eigen trekking, en jouw pogingen tellen nergens mee.
sheet-row = **{ $place }.** `{ $exercise }` ({ $note })
sheet-try = Probeer { $place }
sheet-none = Er zijn nog geen werkbladen. Maak er een met `/sheet set`.
sheet-unknown = Je groep heeft dat werkblad niet. `/sheet list` toont welke er zijn.
sheet-other-class = Je bent geen assistent van die groep. Noem je eigen groep met `channel`.
sheet-needs-name = Geef het werkblad een naam, zoals `Week 2`.
sheet-name-taken = Er is al een werkblad dat **{ $name }** heet. Kies een andere naam.
sheet-too-many = Een server kan { $most } werkbladen hebben, waarvan { $unclosed } niet gesloten. Sluit of verwijder er eerst een.
sheet-needs-zone = Geef de tijdzone van de cursus met `zone`, zoals `Amsterdam` of `America/New_York`.
sheet-bad-time = Ik kan de tijd in `{ $option }` niet lezen. Schrijf die als `2027-01-15`, `2027-01-15 17:00` of `vrijdag 17:00`.
sheet-due-too-early = De deadline moet in de toekomst liggen, en na het opengaan van het werkblad.
sheet-one-source = Geef één van `pack`, `file` en `topics`. `count`, `level` en `kind` horen bij `topics`.
sheet-unknown-pack = Ik heb voor deze studenten geen pakket met die naam. Kies een van de suggesties, of voeg het toe als `file`.
sheet-size = Een werkblad heeft 1 tot { $most } opgaven, en dit zou er { $size } hebben.
sheet-too-few = Ik vind niet zoveel verschillende opgaven over `{ $topic }`. Verlaag `count`, of voeg onderwerpen toe.
sheet-unfillable = Ik kan de gaten in regel { $line } van het pakket niet zo vullen dat er een opgave ontstaat.
sheet-no-extension = Uitstel kan niet aflopen vóór de deadline van het werkblad, { $due }.
sheet-everyone = iedereen
sheet-extended = ✅ Voor { $who } is de deadline van **{ $name }** nu { $due }. Werk van voor die tijd telt als op tijd.
sheet-moved = 📝 De deadline van **{ $name }** is verplaatst, naar { $due }.
sheet-move-told = { $is_told ->
    [true] Ik heb het doorgegeven.
   *[false] Ik kon het niet doorgeven, dus doe dat zelf. `/homework` laat het ook zien.
    }
sheet-close-question = Wil je **{ $name }** sluiten? De laatste deadline, met uitstel, is { $due }. Daarna telt geen werk meer mee, en kunnen studenten de opgaven laten uitwerken. Dit kan niet ongedaan worden gemaakt.
sheet-close-button = Sluit het
sheet-has-work = Een student is aan dit werkblad begonnen, dus het blijft. `/sheet close` beëindigt het.
sheet-removed = **{ $name }** is verwijderd.
sheet-mark = { $mark ->
    [done] af
    [late] te laat af
    [stuck] vastgelopen
    [begun] begonnen
   *[other] niet begonnen
    }
sheet-group = **{ $count } { $mark }**
sheet-by-exercise = Af, per opgave: { $counts }. Ik ken alleen de studenten die bij mij aan een opgave zijn begonnen; `/sheet gradebook` noemt ze allemaal.
sheet-gradebook = De cijferlijst van **{ $name }**. Een resultaat toont dat er goede regels van dat account kwamen, niet wie ze heeft bedacht: iedereen kan Stepwise thuis draaien.{ $nameless ->
    [0] {""}
   *[other] {" "}Discord gaf geen naam voor { $nameless } van de studenten, die misschien zijn vertrokken.
    }

### Topics, exercises, codes and packs. Model-translated.

## Topics

topic-arithmetic = Rekenen en voorrang
topic-lambdas = Lambda's en secties
topic-lists = Lijsten
topic-recursion = Recursie
topic-guards = Guards en voorwaarden
topic-higher-order = Hogere-ordefuncties
topic-folds = Folds
topic-comprehensions = Comprehensies
topic-data-types = Datatypen
topic-laziness = Luiheid en sharing
topic-classes = Klassen en instanties
topic-functors = Functoren en applicatieve functoren
topic-monads = Monaden

## Choosing an exercise

exercises-none = Daar heb ik geen opgave voor. Probeer een ander onderwerp, een ander niveau of een andere strategie.
exercises-no-such-topic = Er is geen onderwerp `{ $topic }`. Kies uit { $topics }.
exercises-not-released = Je cursus is nog niet bij `{ $topic }`. Kies uit { $topics }.
exercises-heading = **{ $topic }**, niveau { $level }, { $strategy }: { $steps ->
        [one] 1 stap
       *[other] { $steps } stappen
    }
exercises-not-a-code = Dat is geen opgavecode. Een code begint met `sw1-`.
exercises-progress-not-kept = Je voortgang wordt niet bewaard, want ik kan { $place } niet gebruiken: { $cause }

## Codes

code-mistyped = In die code zit een typefout, of er ontbreekt een stuk. Kopieer hem in zijn geheel.
code-from-later-release = Die code komt uit een latere versie van Stepwise dan deze.
code-needs-definitions = Die code is gemaakt met definities van een cursus die hier ontbreken, of die sindsdien veranderd zijn.
    Gebruik hem waar de bestanden van die cursus geladen zijn. Dit is de expressie:

## Packs

pack-summary = **{ $title }** heeft { $count ->
        [one] 1 opgave
       *[other] { $count } opgaven
    }, over { $topics }.
pack-new-topics = Niet ingebouwd, dus alleen pakketten hebben er opgaven over: { $topics }.
pack-overlong = `{ $expression }` kost { $lines } regels, terwijl niveau { $level } er meestal hoogstens { $usual } heeft.
pack-refused = Ik kan het pakket `{ $name }` niet gebruiken.
pack-line = Regel { $line }: { $problem }
pack-more-problems = Hierna komen nog meer problemen.
pack-too-large = Een pakket mag hoogstens { $kibibytes } KiB zijn.
pack-no-title = Een pakket begint met een titel, zoals `# Folds`.
pack-second-title = Een pakket heeft één titel. Zet de volgende les in een eigen bestand.
pack-unknown-section = Ik ken het onderdeel `{ $heading }` niet. Een pakket heeft `## Definities`, `## Opgaven`, `## Schrijven`,
    en vertalingen van zijn les, zoals `## Lists (en)`.
pack-lesson-too-long = Een les mag hoogstens { $most } tekens hebben, want ze staat samen met een opgave in één bericht.
pack-no-exercises = Het pakket heeft geen opgaven. Zet ze in een lijst onder `## Opgaven`.
pack-too-many-exercises = Een pakket mag hoogstens { $most } opgaven hebben.
pack-not-in-list = Elke opgave is een punt van een lijst, zoals ``1. `sum [1,2]` (folds, niveau 1)``.
pack-no-expression = Een opgave begint met haar expressie tussen backticks, zoals `` `sum [1,2]` (folds, niveau 1) ``.
pack-split-expression = Een expressie met eigen backticks heeft aan beide kanten twee backticks nodig.
pack-expression-too-long = Een expressie mag hoogstens { $most } tekens hebben.
pack-no-topic = Geef het onderwerp na de expressie, zoals `(folds, niveau 1, outermost)`.
pack-misspelt-topic = Er is geen onderwerp `{ $topic }`. Bedoel je `{ $meant }`?
pack-bad-level = `{ $label }` is geen niveau. Kies `niveau 1`, `niveau 2` of `niveau 3`.
pack-unknown-label = Ik kan `{ $label }` niet plaatsen. Een opgave heeft één onderwerp, één niveau en één strategie:
    `outermost`, `innermost`, `lazy` of `free`.
pack-kind-in-list = Onder `## Opgaven` staan expressies om te evalueren. Een bewering is een punt van een lijst onder `## Bewijzen`.
    Een functie om te schrijven hoort onder `## Schrijven`: een kop als ``### `count` (lists, level 1)``, wat ze moet doen, en je
    oplossing in een blok code met het label `haskell model`.
pack-open-hole = Hier begint een gat met `{"{{"}`, maar geen `{"}}"}` sluit het af.
pack-bad-hole = Ik kan het gat `{ $hole }` niet lezen. Schrijf een getal als `{"{{2..9}}"}`, een lijst van hoogstens 20 als
    `{"{{3 of 1..9}}"}`, of een keuze als `{"{{even | odd}}"}`.
pack-empty-range = Het bereik in `{ $hole }` heeft te weinig getallen.
pack-unknown-hole = Geen eerder gat heet `{ $name }`. Zo geef je er een een naam: `{"{{n: 2..9}}"}`.
pack-skipped = Ik kan `{ $name }` niet laden.
pack-no-steps = Bij `{ $expression }` is geen stap te zetten.
pack-no-end = `{ $expression }` eindigt niet binnen { $most } stappen ({ $strategy }).

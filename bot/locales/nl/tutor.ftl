### The conversation, and the services that every front end shares. Model-translated.

## Buttons

action-hint = Hint
action-pick = Kies de volgende stap
action-show = Toon stap
action-undo = Stap terug
action-give-up = Opgeven
action-ask = Vraag een assistent
action-another = Nog een
action-other-strategy = Dezelfde met een andere strategie

## Setting an exercise

task-outermost = Evalueer dit, **outermost**: van buiten naar binnen.
task-innermost = Evalueer dit, **innermost**: van binnen naar buiten.
task-lazy = Evalueer dit **lazy**: van buiten naar binnen, en reken wat twee keer nodig is maar één keer uit.
task-free = Evalueer dit, in **de volgorde die je wilt**.
task-length =
    { $count ->
        [one] 1 stap.
       *[other] { $is_rough ->
            [true] Ongeveer { $count } stappen.
           *[false] { $count } stappen.
        }
    }
task-how = Antwoord met de hele expressie zoals die na één stap is.
exercise-code = Code van deze opgave: `{ $code }`
exercise-is-value = `{ $expression }` is al een waarde, dus er is geen stap te zetten. Probeer een aanroep of een berekening, zoals `sum [1,2]`.
exercise-unfit = Met deze strategie ({ $strategy }) krijg je deze opgave niet af.
exercise-no-other-strategy = Er is geen andere strategie waarmee je deze opgave afkrijgt.
exercise-too-long = Het kost meer dan { $most } stappen, en stopt misschien nooit.

strategy-name-outermost = outermost
strategy-name-innermost = innermost
strategy-name-lazy = lazy
strategy-name-free = vrije volgorde
strategy-outermost = Outermost begint aan de buitenkant, en laat een argument staan tot het nodig is.
strategy-innermost = Innermost rekent eerst de argumenten uit, van links naar rechts, en vouwt dan de aanroep uit.
strategy-lazy = Lazy rekent een argument pas uit als het nodig is, en dan maar één keer.
strategy-free = Je mag de stappen in elke volgorde zetten.
stride-one = Schrijf precies één stap per regel.
stride-textbook = Eén regel mag één definitie uitvouwen, of het rekenwerk doen dat klaarstaat.
stride-natural = Eén regel mag elke aanroep die je ziet één keer uitvouwen, en de kleine dingen eromheen uitrekenen.
stride-any = Eén regel mag zoveel stappen zetten als je wilt.

## Answers to a line

line-right = ✅ { $explanation }
line-same = ☑️ { $explanation }
line-refused = ❌ { $explanation }
line-true = 🟡 { $explanation }
line-undecided = ❔ { $explanation }
lines-right = ✅ Die { $count } regels kloppen.
lines-unread = Ik lees { $count } regels per keer. Stuur de rest nog eens.
line-missing = Ik zie daar geen Haskell. Schrijf de hele expressie op zoals die na je stap is.
line-earlier = ☑️ Dat is een eerdere regel. Ga verder vanaf deze:
line-refused-again = ☑️ Dat is de regel die ik net niet kon goedkeuren, dus het is geen nieuwe fout. Probeer het opnieuw vanaf deze:
line-builds-on-refused = ☑️ Dat gaat verder vanaf `{ $refused }`, en die kon ik niet goedkeuren. Het is dus geen nieuwe fout. Verbeter eerst die stap, vanaf deze regel:
line-error-not-yet = ☑️ Het eindigt inderdaad in een foutmelding, maar nu nog niet. Zet de stappen die daarheen leiden, vanaf deze regel:
side-right = ☑️ Dat klopt, als tussenberekening. Schrijf nu de hele expressie op zoals die na één stap is. Je bent bij deze regel:
side-refused = ❌ In je tussenberekening volgt `{ $line }` niet uit `{ $from }`. { $explanation } Je bent nog bij deze regel:
steps-left =
    { $count ->
        [one] Nog 1 stap
       *[other] Nog { $count } stappen
    }
steps-at-once = Dat waren { $count } stappen in één keer.
steps-using = { $count } stappen in één keer, met { $rules }.
steps-along = Ook uitgewerkt: { $rules }.
stuck =
    Deze is lastig. { $hints ->
        [true] Een hint laat zien waar je moet kijken.
       *[false] Leg de definities ernaast, vergelijking voor vergelijking.
    } Je bent nog bij deze regel:

verdict-same = Dat is dezelfde expressie, anders opgeschreven. Nog geen stap.
verdict-too-far =
    { $is_short ->
        [true] Je zit op de goede weg, maar dat zijn { $count } stappen in één keer, met { $rules }.
       *[false] Je zit op de goede weg, maar dat zijn { $count } stappen in één keer.
    }
verdict-skipped-call = Dat is waar, maar het slaat de uitwerking over. Laat zien wat `{ $call }` geeft als je de definitie één keer gebruikt.
verdict-answer-at-once = Dat is het antwoord, maar de opgave is de weg ernaartoe. Laat eerst een tussenregel zien.
verdict-true-but-early = Dat is waar, maar niet in deze volgorde.
verdict-wrong-order = Dat is een geldige stap, maar niet de stap die { $strategy } evaluatie nu zet.
verdict-order-of =
    { $count ->
        [one] Jouw stap past bij { $strategies } evaluatie.
       *[other] Jouw stap past bij { $strategies } evaluatie.
    }
verdict-order-of-none = Bij een vrije volgorde zou je stap mogen.
verdict-not-a-step =
    { $same_value ->
        [true] De waarde klopt, maar geen enkele stap leidt daarheen.
       *[false] Geen enkele stap leidt daarheen.
    }
verdict-wrong = Zo verandert de waarde, dus er is iets misgegaan.
verdict-wrong-type = Jouw regel is { $yours }, maar de vorige regel is { $wanted }. Bij een stap blijft het type van de hele expressie gelijk.
verdict-shape =
    { $shape ->
        [number] een getal
        [boolean] een `Bool`
        [character] een teken
        [list] een lijst
        [tuple] een tupel
        [function] een functie die nog een argument nodig heeft
       *[data] een waarde van een datatype
    }
verdict-of-type = van type `{ $name }`
verdict-look-here = Kijk naar het gemarkeerde deel:
verdict-look-at-source = Het gemarkeerde deel volgt niet uit `{ $source }`:
verdict-undecided = Ik kon niet bepalen of die regel klopt, want ik bereikte mijn limiet van { $limit }. Het kan best goed zijn. Probeer een kleinere stap.
advice-any-step = Een stap herschrijft één deel en neemt de rest over.
advice-definition = Gebruik `{ $function }` zoals die hier gedefinieerd is: zoek de vergelijking die past, en neem de hele rechterkant over met jouw waarden ingevuld.
advice-equation = Daar staat `{ $equation }`.
advice-primitive = `{ $function }` is ingebouwd, dus één stap geeft het resultaat.
advice-lambda = Neem de hele body van de lambda over, met het argument op de plaats van de variabele.
advice-branch = Neem de gekozen tak over, en verder niets.
advice-let = Neem over wat na `in` staat, met de waarde op de plaats van de naam.
advice-comprehension = Een comprehensie behandelt telkens één element van haar eerste generator.
remark-grouping = Met de haakjes erbij is de regel `{ $line }`.
remark-exact = Je rondde af, en dat mag. Met alle cijfers is de regel `{ $line }`.
remark-other-order = Strikt genomen zet { $strategy } evaluatie deze stappen in een andere volgorde, maar dat mag hier.
remark-wrong-rule = Je toelichting noemt `{ $named }`, maar deze stap gebruikt die niet.

## Hints and other help

hint-label = 💡 Hint { $level } van { $levels }.
hint-redex = Het gemarkeerde deel is aan de beurt.
hint-redex-free = Je kunt verder met het gemarkeerde deel.
hint-equation = Herschrijf `{ $redex }` hiermee:
hint-rule = Werk `{ $redex }` uit. { $rule }
hint-along = In dezelfde regel kun je ook { $rules } uitwerken.
hint-line = De volgende regel is:
hints-off = Hints staan uit voor deze opgave.
solutions-off = Stappen tonen staat uit voor deze opgave.
pick-question = Welke regel komt na `{ $line }`?
pick-stale = Die lijst hoorde bij een eerdere regel. Vraag een nieuwe.
undone = ↩️ Terug naar deze regel:
undo-nothing = Verder terug kan niet. Je staat aan het begin:

reason-whole = Hier is dat de hele expressie.
reason-function = Dat deel moet eerst een functie worden voordat het een argument kan krijgen.
reason-pattern = `{ $function }` kan pas een vergelijking kiezen als de vorm van dat deel bekend is.
reason-guard = Een guard van `{ $function }` heeft de waarde van dat deel nodig.
reason-operand = `{ $function }` heeft de waarde van dat deel nodig.
reason-argument = De argumenten van `{ $function }` gaan vóór de aanroep zelf.
reason-lambda-pattern = De lambda kan haar patroon pas matchen als de vorm van dat deel bekend is.
reason-lambda-argument = Een argument gaat vóór de lambda die het krijgt.
reason-condition = De `if` heeft zijn voorwaarde nodig om een tak te kiezen.
reason-scrutinee = De vorm ervan moet bekend zijn voordat er een alternatief gekozen kan worden.
reason-generator = De lijstcomprehensie heeft het nodig voor het volgende element.
reason-bound = De reeks heeft haar grenzen nodig.
reason-field = Het is het meest linkse deel van het resultaat dat nog niet af is.
reason-ready = Niets daarin hoeft eerst.
reason-binding = Het is de waarde van `{ $name }`, en die is nu nodig.

## The end of an attempt

finished = 🎉 Klaar! Dit is de hele afleiding:
finished-clean = 🎉 Klaar, zonder fouten en zonder hints! Dit is de hele afleiding:
finished-in-error = 🎉 Klaar! Deze evaluatie eindigt in een foutmelding: { $failure } Dit is de hele afleiding:
gave-up = Geen probleem. Zo gaat het verder:
gave-up-unsolved = Geen probleem, we laten het hierbij.
attempt-over = Deze opgave is afgelopen. Begin een nieuwe wanneer je wilt.
attempt-lost = Sorry, ik kan deze opgave met haar definities niet meer lezen. Begin een nieuwe.
attempt-too-long = Deze poging zit aan de limiet van { $most } regels. Ga een paar stappen terug, of begin een nieuwe.

## For teaching assistants

recap = De afleiding tot nu toe ({ $strategy }):
recap-refused = Daarna is deze regel afgekeurd:
overrule-accepted = ✅ Een assistent heeft je regel goedgekeurd. Er staat nu dit:
overrule-refused = ↩️ Een assistent heeft `{ $line }` teruggedraaid. Je bent weer bij deze regel:
overrule-impossible = Die regel is geen geldige Haskell, dus ik kan er niet mee verder.
overrule-nothing = Er is nu geen oordeel om te herzien.

## How an evaluation ends

outcome-value =
    { $count ->
        [0] `{ $value }` is al een waarde.
        [one] De waarde is `{ $value }`, na 1 stap.
       *[other] De waarde is `{ $value }`, na { $count } stappen.
    }
outcome-unshown =
    { $count ->
        [0] Dit is al een waarde, al kan GHCi die niet tonen.
        [one] Het is na 1 stap een waarde, al kan GHCi die niet tonen.
       *[other] Het is na { $count } stappen een waarde, al kan GHCi die niet tonen.
    }
outcome-error =
    Het stopt { $count ->
        [0] meteen
        [one] na 1 stap
       *[other] na { $count } stappen
    } met een foutmelding: { $failure }
outcome-endless = Het stopt nooit: om `{ $redex }` te evalueren is `{ $redex }` opnieuw nodig.
outcome-out-of-steps =
    Ik ben gestopt bij de limiet van { $count ->
        [one] 1 stap
       *[other] { $count } stappen
    }. Het is nog niet af.
outcome-limit =
    Ik ben na { $count ->
        [one] 1 stap
       *[other] { $count } stappen
    } gestopt, bij mijn limiet van { $limit }. Het is nog niet af.
outcome-elsewhere = Met { $strategies } evaluatie komt er wel een waarde uit.
trace-ending = **{ $strategy }**: { $ending }

failure-no-match = geen enkel patroon past in `{ $call }`.
failure-raised = `error` wordt aangeroepen met de melding `{ $message }`.
failure-undefined = de waarde van `undefined` is nodig.
failure-division-by-zero = `{ $call }` deelt door nul.
failure-out-of-range = `{ $call }` heeft geen resultaat.
failure-missing-method = `{ $call }` heeft een methode nodig die de instantie niet definieert.
failure-unsupported = Stepwise kan `{ $call }` niet uitrekenen, al heeft het in Haskell wel een waarde.
failure-unknown-type = de waarde van `{ $call }` hangt af van een type dat hier nergens vastligt.

limit-expression-size = { $value } bytes in één expressie
limit-file-size = { $value } bytes in één bestand
limit-nesting = { $value } niveaus van nesting
limit-type-size = { $value } onderdelen in één type
limit-instance-search = { $value } instanties voor één eis
limit-classes = { $value } klassen
limit-steps = { $value } stappen
limit-term-size = { $value } onderdelen in één expressie
limit-integer-size = { $value } bits in één getal
limit-guard-work = { $value } eenheden werk aan guards en ingebouwde bewerkingen
limit-guard-depth = { $value } guards binnen elkaar
limit-search-work = { $value } geprobeerde stappen voor één regel
limit-test-work = { $value } stappen bij het testen van één bestand
limit-output = { $value } bytes uitvoer
limit-trace-work = { $value } tekens aan werk bij het uitschrijven van stappen

## Comparing strategies

compare-equal = Hier maakt de strategie voor het aantal stappen niets uit.
compare-shortest = De minste stappen: { $strategies }.
compare-sharing =
    Dankzij sharing bespaart lazy evaluatie { $count ->
        [one] 1 stap
       *[other] { $count } stappen
    } ten opzichte van outermost.
compare-some-end =
    De volgorde doet er hier toe: { $ending } evaluatie levert een waarde op, en { $others } evaluatie { $cut_off ->
        [true] binnen de limiet niet
       *[false] niet
    }.

## Definitions

explain-described = `{ $name }`: { $description }
explain-primitive = Dit is ingebouwd en heeft dus geen vergelijkingen: het kost één stap.
explain-constructor = Dit is een constructor: die bouwt een waarde, en kost geen stap.
explain-no-name = Geef me de naam van één functie of operator, zoals `foldr` of `++`.
layer-unknown = Er is geen ingebouwde laag `{ $name }`. Kies uit { $known }.
layer-refused-in-message = Ik kan de definities die erbij stonden niet gebruiken. { $problem }
layer-refused = Ik kan { $name } niet gebruiken, vanwege regel { $line }. { $problem }
prelude-loaded =
    { $count ->
        [0] Er zijn geen definities geladen.
        [one] 1 definitie geladen:
       *[other] { $count } definities geladen:
    }
prelude-instances = Instanties: { $instances }.
prelude-skipped =
    { $count ->
        [one] 1 declaratie
       *[other] { $count } declaraties
    } overgeslagen:
prelude-skipped-one = Regel { $line }, `{ $name }`: { $reason }
list-and = { $first } en { $last }

## Files

file-not-text = Dit is geen gewoon tekstbestand. Sla het in je editor op als platte tekst en probeer het opnieuw.
script-refused = Het feedbackscript heeft een probleem op regel { $line }. { $cause }
script-syntax = Ik kan het bericht dat begint met `{ $source }` niet lezen. Schrijf `naam = tekst`, laat vervolgregels inspringen en sluit elke accolade.
script-too-large = Een script mag { $size } KiB groot zijn, met accolades hoogstens { $depth } diep.
script-empty = Er staan geen berichten in. Schrijf elk bericht als `naam = tekst`.
script-language = `{ $tag }` is geen taalcode zoals `de` of `pt-BR`.
script-twice = `{ $id }` is twee keer gedefinieerd.
script-unknown-message = Er is geen bericht `{ $id }`. Bedoel je `{ $nearest }`?
script-unknown-argument =
    `{ $id }` heeft geen `${ $name }`. { $count ->
        [0] Het bericht heeft geen variabelen.
       *[other] Het kan { $known } gebruiken.
    }
script-reference = `{ $name }` moet een ander bericht of een term in dit bestand zijn.

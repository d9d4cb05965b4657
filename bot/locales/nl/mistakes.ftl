### Misconceptions: a short name for lists and charts, and the explanation that a student gets. Model-translated.
### $part is where the slip was made, $function what it concerns, and $yours the student's own words.
### $is_ahead says that the slip was made in a line that the student skipped.

mistake-name-application-binds = Toepassing te ruim gelezen
mistake-application-binds =
    { $is_ahead ->
        [true] Een functie krijgt haar argumenten voordat een operator aan de beurt is. Hier werkt een operator op het resultaat van de functie, niet op haar argument.
       *[false] Een functie krijgt haar argumenten voordat een operator aan de beurt is. In `{ $part }` werkt de operator op het resultaat van de functie, niet op haar argument.
    }

mistake-name-argument-brackets = Haakjes om een argument weggelaten
mistake-argument-brackets = De haakjes doen er hier toe. In `{ $yours }` is alles na de functie een argument op zich. Om een argument dat uit delen bestaat, horen haakjes.

mistake-name-argument-unchanged = Argument niet bijgewerkt
mistake-argument-unchanged = De recursieve aanroep van `{ $function }` krijgt niet opnieuw dezelfde argumenten. Kijk wat de vergelijking doorgeeft en vul daar jouw waarden in.

mistake-name-arithmetic = Rekenfout
mistake-arithmetic =
    { $is_ahead ->
        [true] Onderweg van `{ $part }` naar jouw `{ $yours }` is een berekening misgegaan. Probeer het met een kleinere stap.
       *[false] Reken `{ $part }` nog eens na: daar komt geen `{ $yours }` uit.
    }

mistake-name-backwards = Stap achteruit
mistake-backwards = Dat gaat de verkeerde kant op: jouw `{ $yours }` zou worden wat er in de vorige regel al staat. Evalueren gebruikt een definitie van links naar rechts, en nooit terug.

mistake-name-char-quotes = Aanhalingstekens van een teken
mistake-char-quotes = Een teken staat tussen enkele aanhalingstekens, dus `{ $yours }` is er geen. Dubbele maken een string, en dat is een lijst; een letter zonder aanhalingstekens is een naam.

mistake-name-colon-for-comma = Dubbele punt voor een komma
mistake-colon-for-comma = Tussen vierkante haken scheid je de elementen met komma's. Een dubbele punt zet één element voor een hele lijst, dus `{ $yours }` is niet de lijst die je bedoelt.

mistake-name-comma-for-colon = Komma voor een dubbele punt
mistake-comma-for-colon = Tussen vierkante haken is alles na een komma één element. In `{ $yours }` is het laatste de rest van de lijst. Zet een element vóór een lijst met `:`, zonder vierkante haken.

mistake-name-comparison = Test verkeerd beoordeeld
mistake-comparison = Kijk nog eens naar de test met `{ $function }`, en naar welke operand aan welke kant staat.

mistake-name-composition-order = Compositie andersom
mistake-composition-order = Een compositie werkt van rechts naar links: de functie rechts van `{ $function }` krijgt het argument, en die links krijgt het resultaat.

mistake-name-condition-misjudged = Voorwaarde verkeerd beoordeeld
mistake-condition-misjudged = Een lijstcomprehensie houdt een element alleen als de voorwaarde `True` is. Reken de voorwaarde uit voor het eerste element van de lijst van de generator.

mistake-name-cons-for-append = Dubbele punt en ++ verwisseld
mistake-cons-for-append = `:` zet één element voor een lijst, en `++` plakt twee lijsten aan elkaar. In `{ $yours }` staat de een waar de ander hoort.

mistake-name-div-for-mod = Quotiënt en rest verwisseld
mistake-div-for-mod = `div` zegt hoe vaak het ene getal helemaal in het andere past, en `mod` zegt wat er overblijft. Hier heb je `{ $function }` nodig.

mistake-name-div-for-slash = `/` gelezen als `div`
mistake-div-for-slash = `/` rondt niet af: het geeft een breuk, ook bij gehele getallen. Het is `div` die naar beneden afrondt.

mistake-name-dropped-brackets = Haakjes weggelaten
mistake-dropped-brackets = De haakjes doen er hier toe. Haskell leest wat je schreef als `{ $yours }`, maar wat op de plaats van een naam of aanroep komt, moet één geheel blijven.

mistake-name-eager-argument = Argument te vroeg uitgerekend
mistake-eager-argument =
    { $is_ahead ->
        [true] Je hebt een argument uitgerekend tot `{ $yours }`
       *[false] Je hebt `{ $part }` uitgerekend
    }, maar { $function ->
        [lambda] de lambda
       *[other] `{ $function }`
    } heeft dat nog niet nodig. Hier wordt een argument doorgegeven zoals het is, tot een patroon, een guard of een berekening het nodig heeft.

mistake-name-eager-binding = Binding te vroeg uitgerekend
mistake-eager-binding =
    { $is_ahead ->
        [true] Je hebt een waarde binnen de `let` uitgerekend. Hier wordt een binding ingevuld zoals ze is, en pas uitgerekend waar dat nodig is.
       *[false] Je hebt `{ $part }` binnen de `let` uitgerekend. Hier wordt een binding ingevuld zoals ze is, en pas uitgerekend waar dat nodig is.
    }

mistake-name-early-binding = Binding te vroeg ingevuld
mistake-early-binding = Hier wordt een binding van een `let` of een `where` eerst uitgerekend, net als een argument. Alleen de waarde wordt ingevuld.

mistake-name-early-call = Aanroep vóór de argumenten
mistake-early-call =
    { $is_ahead ->
        [true] Hier gaan de argumenten voor. In de aanroep die je uitvouwde valt nog iets uit te rekenen voordat het zelf een stap kan zetten.
       *[false] Hier gaan de argumenten voor. In `{ $part }` valt nog iets uit te rekenen voordat het zelf een stap kan zetten.
    }

mistake-name-element-for-list = Element voor een lijst
mistake-element-for-list = In `{ $yours }` staat een los element waar een lijst hoort. Een lijst met één element houdt haar vierkante haken.

mistake-name-extra-list-brackets = Vierkante haken te veel
mistake-extra-list-brackets = Vierkante haken maken altijd een nieuwe lijst, dus `{ $yours }` is een lijst met één element. Gebruik ronde haakjes om iets te groeperen.

mistake-name-fold-direction = Fold van de verkeerde kant
mistake-fold-direction = Zo vouwt de tegenovergestelde fold uit. Een linkse fold combineert het eerste element met de accumulator; een rechtse met de fold van de rest. Welke is `{ $function }`?

mistake-name-function-first = Argumenten vóór de functie
mistake-function-first = De functie gaat voor haar argumenten, en `{ $part }` is als functie nog niet af: het kan een stap zetten zonder enig argument.

mistake-name-function-not-applied = Functie niet toegepast
mistake-function-not-applied = `{ $function }` kreeg een functie om te gebruiken, en jouw regel geeft een element door zonder die functie erop toe te passen.

mistake-name-generator-order = Generatoren omgedraaid
mistake-generator-order = De laatste generator verandert het snelst. Voor elk element van de eerste generator doorloopt de tweede zijn hele lijst.

mistake-name-generators-paired = Generatoren naast elkaar genomen
mistake-generators-paired = Anders dan de lijsten van `zip` lopen twee generatoren niet gelijk op. Elk element van de eerste komt elk element van de tweede tegen.

mistake-name-guard-as-if = Guards als if geschreven
mistake-guard-as-if = Het idee klopt, maar guards schrijf je niet uit. Beslis ze apart, en schrijf alleen de rechterkant op die ze kiezen.

mistake-name-inside-branch = Stap in een niet gekozen tak
mistake-inside-branch =
    { $is_ahead ->
        [true] Je zette een stap in een tak die nog niet gekozen is. Een tak wacht tot hij gekozen wordt, want misschien is hij nooit nodig.
       *[false] `{ $part }` staat in een tak die nog niet gekozen is. Een tak wacht tot hij gekozen wordt, want misschien is hij nooit nodig.
    }

mistake-name-inside-function = Stap binnen een functie
mistake-inside-function =
    { $is_ahead ->
        [true] Je zette een stap in een romp die nog op zijn variabele wacht. Daarbinnen wordt niets uitgerekend tot die variabele een waarde krijgt.
       *[false] `{ $part }` staat in een romp die nog op zijn variabele wacht. Daarbinnen wordt niets uitgerekend tot die variabele een waarde krijgt.
    }

mistake-name-lambda-kept = Lambda blijven staan
mistake-lambda-kept = Een lambda is opgebruikt zodra ze haar argument krijgt. Alleen de romp blijft over, met het argument op de plaats van de variabele.

mistake-name-later-argument = Later argument eerst
mistake-later-argument =
    { $is_ahead ->
        [true] Een functie zet haar stap zodra ze de argumenten heeft die ze neemt, en een lambda neemt er één tegelijk. Wat je uitrekende staat in een later argument, en wacht dus op die stap.
       *[false] Een functie zet haar stap zodra ze de argumenten heeft die ze neemt, en een lambda neemt er één tegelijk. `{ $part }` staat in een later argument, en wacht dus op die stap.
    }

mistake-name-left-to-right = Een stap overgeslagen
mistake-left-to-right =
    { $is_ahead ->
        [true] Je zette een stap die nog niet aan de beurt is. Als meer delen aan de beurt zijn, gaat het meest linkse voor.
       *[false] `{ $part }` reduceert inderdaad zo, maar is nog niet aan de beurt. Als meer delen aan de beurt zijn, gaat het meest linkse voor.
    }

mistake-name-list-not-shortened = Lijst niet ingekort
mistake-list-not-shortened = Een patroon als `(x:xs)` splitst een lijst in het eerste element en de rest. De rest bevat dat element niet meer, maar jouw `{ $yours }` wel.

mistake-name-lost-argument = Argument kwijt
mistake-lost-argument =
    { $function ->
        [lambda] De lambda
       *[other] `{ $function }`
    } is onderweg een argument kwijtgeraakt. Tel de argumenten in jouw regel, en neem ook de argumenten over die niet veranderen.

mistake-name-lost-binding = Lokale naam zonder binding
mistake-lost-binding = `{ $yours }` is een lokale naam, uit een `where` of een `let`. Houd de binding in je regel, of schrijf op die plaats waar de naam voor staat.

mistake-name-lost-context = Rest van de regel weggelaten
mistake-lost-context = Dat is wat `{ $part }` wordt, maar de rest van de expressie ontbreekt. Elke regel is de hele expressie, met één deel vervangen.

mistake-name-lost-nil = Lege lijst kwijt
mistake-lost-nil = Rechts van `:` staat altijd een lijst, dus een reeks dubbele punten eindigt op een lijst, al is het de lege. `{ $yours }` eindigt op een element.

mistake-name-lost-operand = Deel weggelaten
mistake-lost-operand = Een van de delen die `{ $function }` verbindt is verdwenen. Neem de hele rechterkant over, en alles wat om de aanroep heen staat.

mistake-name-lost-recursion = Recursieve aanroep weggelaten
mistake-lost-recursion = De vergelijking van `{ $function }` gaat verder met een aanroep van `{ $function }` zelf, en jouw regel laat die aanroep weg.

mistake-name-lost-sharing = Delen vergeten
mistake-lost-sharing =
    { $is_ahead ->
        [true] De kopieën van een argument zijn één gedeeld ding. Het wordt één keer uitgerekend, en alle kopieën veranderen in diezelfde stap.
       *[false] De kopieën van `{ $part }` zijn één gedeeld ding. Het wordt één keer uitgerekend, en alle kopieën veranderen in diezelfde stap.
    }

mistake-name-mapped-wrong-part = Functie op het verkeerde deel toegepast
mistake-mapped-wrong-part = `fmap` komt niet bij dat deel. Het werkt alleen op de waarden van de laatste typeparameter: wat in een `Right` zit, of het tweede deel van een paar. De rest blijft zoals die is.

mistake-name-matched-too-early = Vergelijking te vroeg gekozen
mistake-matched-too-early = Het is te vroeg om een vergelijking van `{ $function }` te kiezen. Een patroon of guard heeft de waarde van een argument nodig, en dat is nog niet uitgerekend.

mistake-name-missing-backticks = Functie tussen haar argumenten
mistake-missing-backticks = In `{ $yours }` staat `{ $function }` tussen haar argumenten. Een functie met een naam staat ervoor, of anders tussen backticks.

mistake-name-name-kept = Naam vóór de romp laten staan
mistake-name-kept = Als je de definitie van `{ $function }` gebruikt, komt de rechterkant in de plaats van de hele aanroep. De naam verdwijnt dus ook, maar in jouw regel staat die er nog voor.

mistake-name-never-needed = Werk dat nooit nodig is
mistake-never-needed = Je hebt een deel uitgerekend tot `{ $yours }`, maar niets heeft die waarde ooit nodig. Hier blijft zo'n deel staan zoals het is, tot het wegvalt.

mistake-name-only-recursion = Alleen de recursieve aanroep over
mistake-only-recursion = De vergelijking van `{ $function }` doet meer dan `{ $function }` opnieuw aanroepen. Jouw regel heeft die aanroep, maar laat weg wat eromheen staat.

mistake-name-operator-brackets = Haakjes om een operator weggelaten
mistake-operator-brackets = Een operator die als argument wordt doorgegeven, houdt zijn haakjes: `{ $yours }`. Zonder haakjes werkt hij op wat links en rechts van hem staat.

mistake-name-partial-substitution = Parameter blijven staan
mistake-partial-substitution =
    { $is_ahead ->
        [true] `{ $yours }` is een parameter en betekent niets buiten de eigen functie. In een stap maakt elke `{ $yours }` plaats voor waar hij voor staat.
       *[false] `{ $yours }` is een parameter en betekent niets buiten de eigen functie. In de stap op `{ $part }` maakt elke `{ $yours }` plaats voor waar hij voor staat.
    }

mistake-name-past-a-failure = Doorgaan na een mislukking
mistake-past-a-failure = Het deel voor `{ $function }` is mislukt, dus het heeft geen resultaat om door te geven, en wat volgt wordt nooit uitgevoerd. Kijk naar de vergelijking voor dat geval.

mistake-name-precedence = Operatoren in de verkeerde volgorde
mistake-precedence =
    { $is_ahead ->
        [true] Op weg naar deze regel deed je de operatoren in een andere volgorde dan Haskell. Probeer een kleinere stap, met alle haakjes erbij.
       *[false] Je deed de operatoren in een andere volgorde dan Haskell. Haskell leest dit deel als `{ $part }`.
    }

mistake-name-range-bound = Grens van een reeks weggelaten
mistake-range-bound = Een reeks bevat beide grenzen: ze begint met de eerste en eindigt met de laatste.

mistake-name-regrouped = Haakjes verplaatst
mistake-regrouped = Je hebt de delen anders gegroepeerd. Een stap neemt de haakjes over, net als de rest van de regel.

mistake-name-rounding = Verkeerd afgerond
mistake-rounding = Kijk naar de afronding. `div` rondt altijd naar beneden af en `quot` naar nul; `mod` en `rem` geven wat elk van beide overlaat.

mistake-name-shadowed-function = Twee functies met één naam
mistake-shadowed-function = Er zijn hier twee functies die `{ $function }` heten. Een standaardfunctie blijft de standaardversie gebruiken, en die schrijf je als `{ $part }`.

mistake-name-shadowed-variable = Binnenste variabele vervangen
mistake-shadowed-variable = Een binnenste lambda, `let`, patroon of generator bindt dezelfde naam opnieuw, en dat maakt het een andere variabele. Daar stopt de substitutie: waar die binnenste variabele staat, verandert niets.

mistake-name-skipped-element = Element overgeslagen
mistake-skipped-element = Er is een element verdwenen. Een patroon als `(x:xs)` haalt alleen het eerste element eraf, en de rest houdt alle andere.

mistake-name-slash-for-div = `div` gelezen als `/`
mistake-slash-for-div = `{ $function }` geeft een geheel getal, dus er staat niets achter de punt. Het is `/` die een breuk geeft.

mistake-name-swapped-arguments = Argumenten verwisseld
mistake-swapped-arguments =
    Twee argumenten van { $function ->
        [lambda] de lambda
       *[other] `{ $function }`
    } staan verkeerd om. Kijk na welke waarde op welke plaats hoort. Dat telt ook als de waarde er niet door verandert.

mistake-name-test-for-element = Test op de plaats van het element
mistake-test-for-element = `{ $function }` gebruikt de test alleen om te bepalen of een element blijft. In het resultaat komt het element zelf.

mistake-name-unwanted-sharing = Delen waar dat niet hoort
mistake-unwanted-sharing = Een argument een naam geven met `let` deelt het, en dat doet de luie strategie. Hier krijgt elk gebruik een eigen kopie.

mistake-name-variable-capture = Variabele gevangen
mistake-variable-capture = Een naam van buiten is onder een lambda beland die dezelfde naam bindt, dus in `{ $yours }` betekent hij iets anders. Geef de variabele van de lambda eerst een andere naam.

mistake-name-wrapped-twice = Resultaat twee keer ingepakt
mistake-wrapped-twice = `>>=` zet geen constructor om het resultaat, zoals `fmap` zou doen. De functie rechts geeft zelf al een ingepakte waarde.

mistake-name-wrapper-lost = Constructor weggelaten
mistake-wrapper-lost = De constructor om `{ $yours }` is verdwenen. `{ $function }` haalt een waarde niet uit haar verpakking: het resultaat is ook ingepakt.

mistake-name-wrong-base-value = Verkeerd resultaat voor het basisgeval
mistake-wrong-base-value = Deze aanroep van `{ $function }` is bij een basisgeval, maar het resultaat is niet `{ $yours }`. Lees de rechterkant van de vergelijking die past.

mistake-name-wrong-branch = Verkeerde tak
mistake-wrong-branch =
    { $function ->
        [if] Dat is de andere tak. `if` geeft bij `True` wat na `then` staat, en bij `False` wat na `else` staat.
       *[other] Dat is een ander alternatief. `case` neemt het eerste, van bovenaf, waarvan het patroon past.
    }

mistake-name-wrong-end = Verkeerde kant van de lijst
mistake-wrong-end = Je haalde een element van de verkeerde kant af. Een patroon als `(x:xs)` neemt het eerste element van een lijst, en laat alles over wat erna komt.

mistake-name-wrong-equation = Verkeerde vergelijking of guard
mistake-wrong-equation = Die rechterkant van `{ $function }` geldt hier niet. Begin bovenaan, en neem de eerste waarvan de patronen passen en de guard `True` is.

mistake-name-wrong-instance = Verkeerde instantie
mistake-wrong-instance = Dat doet `{ $function }` voor een ander type, of standaard. Het type bepaalt welke instantie geldt, dus zoek de instantie van het type dat het hier heeft.

### Checking a derivation

check-start = De eerste regel.
check-start-anew = Ik lees dit als het begin van een nieuwe afleiding.
check-start-unfinished = Dit volgt niet uit de vorige regel, en die is nog niet af. Ik lees het als het begin van een nieuwe afleiding.
check-not-anew = Ik lees dit als een stap. Begint hier een nieuwe afleiding, zet er dan een kopje zoals `Opgave 2` boven.
check-side = Ik lees dit als een tussenberekening.
check-failure = De evaluatie eindigt inderdaad in een foutmelding: { $failure }
check-line = **Regel { $number }.** { $explanation }
check-also =
    Hetzelfde geldt voor { $count ->
        [one] regel
       *[other] de regels
    } { $numbers }.
check-also-grouping =
    Ik heb ook de haakjes aangevuld in { $count ->
        [one] regel
       *[other] de regels
    } { $numbers }.
check-also-in-kind =
    Een fout van dezelfde soort staat in { $count ->
        [one] regel
       *[other] de regels
    } { $numbers }.
check-accepted = ✅ Elke regel volgt uit de vorige.
check-accepted-parts = ✅ Binnen elk deel volgt elke regel uit de vorige.
check-refused =
    ❌ Kijk nog eens naar { $count ->
        [one] 1 regel
       *[other] { $count } regels
    }.
check-true-but-refused =
    🟡 { $count ->
        [one] 1 regel is waar, maar is een te grote stap of niet aan de beurt.
       *[other] { $count } regels zijn waar, maar zijn een te grote stap of niet aan de beurt.
    }
check-accepted-as-read = ❔ In de regels die ik las vond ik geen fout, maar de code die ik oversloeg heb ik niet nagekeken.
check-accepted-if-anew =
    ❔ Ik heb geen fout gevonden, mits { $count ->
        [one] bij regel { $numbers } een nieuwe afleiding begint. Als stap bedoeld is die regel fout.
       *[other] bij de regels { $numbers } nieuwe afleidingen beginnen. Als stappen bedoeld zijn ze fout.
    }
check-passed-over =
    Ik heb { $count ->
        [one] dit stukje code overgeslagen. Wil je het laten nakijken, schrijf het dan
       *[other] deze { $count } stukjes code overgeslagen. Wil je er een laten nakijken, schrijf het dan
    } voluit op een eigen regel.
check-derivation =
    { $count ->
        [one] **Regel { $first }.**
       *[other] **Regel { $first } tot en met { $last }.**
    } { $summary }
check-passes-by = Dit volgt niet uit de vorige regel, maar wel uit waar je was vóór de fout in regel { $number }.
check-carries-on = Dit bouwt alleen voort op regel { $number }, en is geen nieuwe fout.
check-undecided = ❔ Ik heb geen fout gevonden, maar ik kon niet elke regel beoordelen.
check-one-line = Ik vond maar één regel, dus er is geen stap om na te kijken.
check-follows = De volgorde past bij { $strategies } evaluatie.
check-follows-none = De volgorde is toegestaan, maar is niet overal outermost, innermost of lazy.
check-unfinished =
    Het is nog niet af: { $count ->
        [one] nog 1 stap
       *[other] nog { $count } stappen
    }.
check-own-definitions = Ik heb de definities gebruikt die erbij stonden.
check-pack-definitions = Ik heb de definities uit de opgaven gebruikt. Zijn de jouwe anders, zet ze dan boven de afleiding.
check-stopped = Hier ben ik gestopt met nakijken, na { $most } afgekeurde regels.
check-out-of-work = Hier ben ik gestopt met nakijken, want meer werk besteed ik niet aan één tekst. Laat de rest apart nakijken, of neem kleinere stappen.
check-too-costly = Dat lezen kost meer werk dan ik aan één tekst besteed. Laat het in delen nakijken.
check-nothing =
    { $has_definitions ->
        [true] Ik vond daar wel definities, maar geen afleiding.
       *[false] Ik vond daar geen afleiding.
    } Schrijf één expressie per regel, zoals `1 + 2` en dan `= 3`.
check-too-large = Dat is meer dan de { $size } KiB die ik in één keer nakijk.
check-too-many-definitions = Daarin wordt meer dan { $most } keer een naam opnieuw gedefinieerd. Laat het in delen nakijken.
check-too-many-lines = Dat is meer dan de { $most } regels die ik in één keer nakijk.

## A line that says that the evaluation never ends

claim-endless = De evaluatie stopt inderdaad nooit: om `{ $redex }` te evalueren is `{ $redex }` opnieuw nodig.
claim-ends-in-value = Deze evaluatie stopt wel: er komt een waarde uit.
claim-ends-in-error = Deze evaluatie stopt wel, zij het met een foutmelding.
claim-does-not-fail = Deze evaluatie gaat niet mis: er komt een waarde uit. Kijk nog eens welke delen echt nodig zijn, en wat er volgt als een patroon niet past.
claim-unknown = Na { $count } stappen was het nog niet klaar. Je kunt dus best gelijk hebben, maar ik kan niet bewijzen dat het nooit stopt.
claim-order = Je regels volgen { $strategy } evaluatie, dus ik ben in die volgorde verdergegaan.
claim-in-thread-right = ☑️ { $explanation } Ga een stap terug om een andere weg te kiezen, vanaf deze regel:
claim-in-thread-refused = ❌ { $explanation } Ga verder vanaf deze regel:

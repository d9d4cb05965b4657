## Commands

command-course = Richt de cursus in: instellingen, bestanden en de dagelijkse uitdaging
command-course-show = Toon de instellingen
command-course-scope = Alleen voor dit kanaal. Laat weg voor de hele server
command-course-set = Wijzig instellingen, voor de server of voor één kanaal
command-course-set-ta-role = De rol van je assistenten
command-course-set-staff-channel = Waar hulpvragen verschijnen. Houd studenten erbuiten
command-course-set-topics = De vrijgegeven onderwerpen, met komma's ertussen. ..folds is alles tot en met folds
command-course-set-strategies = De strategieën die studenten mogen oefenen, met komma's ertussen
command-course-set-default-strategy = De strategie als een student er geen noemt. Bij automatic heeft elke opgave haar eigen
command-course-set-stride = Hoeveel één regel mag doen: één stap, één definitie (textbook), als op papier (natural), of alles
command-course-set-hints = Of studenten om hints kunnen vragen
command-course-set-solutions = Of studenten stappen, keuzelijsten, /trace en /compare te zien krijgen
command-course-set-steps-left = Of antwoorden zeggen hoeveel stappen er nog over zijn
command-course-set-language = De taal van alle antwoorden. Bij automatic krijgt elke student de eigen taal
command-course-set-threads = Of studenten elkaars oefenthreads kunnen zien
command-course-set-layers = Ingebouwde varianten van sum, length, reverse en dergelijke
command-course-reset = Vergeet een keuze, zodat die van de server of de standaard weer geldt
command-course-reset-setting = Welke instelling
command-course-channels = Kies de kanalen waarin studenten de bot kunnen gebruiken
command-course-channels-works = Overal, alleen in een kanaal, ook daarin, of daarin niet
command-course-channels-channel = Welk kanaal. Laat weg voor dit kanaal
command-course-upload = Voeg een collegebestand, opgavenpakket of feedbackscript toe, of vervang er een
command-course-upload-file = Haskell (.hs, .lhs), een opgavenpakket (.md) of een feedbackscript (.ftl)
command-course-files = Toon de geüploade bestanden
command-course-download = Haal een geüpload bestand op
command-course-remove = Gebruik een geüpload bestand niet meer
command-course-restore = Ga terug naar de vorige versie van een bestand, of haal een verwijderd bestand terug
command-course-file-name = De naam van het bestand
command-course-file-channel = Het kanaal waarvoor het is geüpload, als meer kanalen een bestand met die naam hebben
command-course-daily = Plaats elke dag een uitdaging
command-course-daily-channel = Waar ze komt te staan
command-course-daily-time = Hoe laat, bijvoorbeeld 09:00
command-course-daily-zone = De tijdzone. Typ een stad
command-course-daily-days = Welke dagen, bijvoorbeeld mon-fri (de standaard) of all
command-course-daily-ping-role = Een rol om te pingen, die studenten nemen als ze een herinnering willen
command-course-daily-off = Plaats de dagelijkse uitdaging niet meer
command-queue = Zie wie op een assistent wacht. In de thread van een student: wat je daar kunt doen
command-insights = Zie wat de groep fout doet
command-insights-days = Hoeveel dagen terug (7 als je niets zegt)
command-insights-channel = Alleen de groep in dit kanaal
command-challenge = Zet je eigen dagelijkse uitdagingen klaar
command-challenge-add = Voeg een expressie toe aan de komende uitdagingen
command-challenge-expression = De expressie om te evalueren
command-challenge-list = Toon de komende uitdagingen
command-challenge-remove = Haal een komende uitdaging van de lijst
command-challenge-which = Welke
command-daily = Toon de uitdaging van vandaag
command-leaderboard = Bekijk de punten van de dagelijkse uitdaging
command-leaderboard-list-me = Of je naam op de ranglijst staat
command-progress = Zie per onderwerp hoe je ervoor staat
command-privacy = Bekijk, exporteer of wis wat over jou bewaard wordt

## Settings

course-heading = **{ $heading }**
course-item = - { $name }: { $value }
course-and-more = …en nog { $count }.
course-the-server = de hele server
course-overview = **Instellingen voor** { $scope }. Wijzig ze met `/course set`.
course-saved = ✅ Opgeslagen voor { $scope }. Opgaven die al begonnen zijn houden hun oude instellingen.
course-held-back = Niet vrijgegeven: { $topics }.
course-own-choice = *(voor dit kanaal ingesteld)*
course-own-channels = Kanalen met eigen instellingen: { $channels }. Bekijk ze met `/course show channel:`.
course-switch = { $on ->
    [true] aan
   *[false] uit
    }
course-threads = { $private ->
    [true] privé
   *[false] openbaar
    }
course-open = { $setting ->
    [topics] alle
    [default-strategy] automatisch (elke opgave heeft haar eigen)
    [language] automatisch (die van elke student)
   *[other] geen
    }
course-works-everywhere = Studenten kunnen mij in elk kanaal gebruiken.
course-works-except = Studenten kunnen mij in elk kanaal gebruiken, behalve in { $channels }.
course-works-only = Studenten kunnen mij alleen gebruiken in { $channels }.
course-works-nowhere = ⚠️ Studenten kunnen mij in geen enkel kanaal gebruiken. Wijzig dat met `/course channels`.
course-advice-no-help = Geef `/course set` een `ta-role` en een `staff-channel`, dan kunnen studenten om hulp vragen.
course-advice-no-staff-channel = Zonder `staff-channel` roep ik de assistenten in de thread van de student zelf.
course-advice-no-role = Zonder `ta-role` kunnen alleen beheerders hulpvragen oppakken, en wordt niemand gepingd.
course-advice-no-pings = ⚠️ Mijn pings bereiken { $role } misschien niet. Zet bij die rol aan dat iedereen haar mag vermelden, of laat mij in het kanaal alle rollen vermelden.
course-staff-greeting = Hier verschijnen de hulpvragen van studenten. `/queue` toont wie het langst wacht.
course-nothing-chosen = Geef minstens één optie om te wijzigen, zoals `hints:False`. `/course show` toont ze allemaal.
course-unknown-name = Ik ken `{ $name }` niet. Voor `{ $option }` kun je kiezen uit { $known }.
course-default-not-allowed = `{ $strategy }` hoort niet bij de toegestane `strategies` en kan dus niet de standaard zijn. Er is niets veranderd.
course-everyone-is-no-ta = Met die rol wordt elke student assistent. Kies er een die alleen je staf heeft.
course-cannot-post = Ik kan niets plaatsen in { $channel }. Geef me daar **Kanaal bekijken** en **Berichten verzenden** en probeer het opnieuw. Er is niets veranderd.
course-changed-meanwhile = Iemand anders wijzigde de cursus op hetzelfde moment. Probeer het opnieuw.
course-solutions-off = Deze cursus heeft uitwerkingen hier uitgezet. Gebruik `/practice`: dan kijk ik elke regel van jezelf na.

## Files

course-file-count = { $count ->
    [0] Nog geen bestanden. Voeg een collegebestand toe met `/course upload`.
    [one] Er is 1 bestand in gebruik: zie `/course files`.
   *[other] Er zijn { $count } bestanden in gebruik: zie `/course files`.
    }
course-files = { $count ->
    [0] Nog geen bestanden. Voeg een collegebestand, opgavenpakket of feedbackscript toe met `/course upload`.
   *[other] **Bestanden.** Een later Haskell-bestand kan de definities van een eerder gebruiken en vervangen.
    }
course-file = - `{ $name }`: { $kind ->
    [prelude] definities
    [pack] opgavenpakket
   *[script] feedbackscript
    }{ $state ->
    [removed] , verwijderd (kan worden teruggehaald)
    [replaced] , heeft een vorige versie
   *[first] {""}
    }
course-uploaded = ✅ `{ $name }` is nu in gebruik voor { $scope }.
course-prelude-in-use = Studenten kunnen gebruiken wat geladen is, en `/practice` geeft er opgaven over.
course-can-restore = `/course restore` haalt de vorige versie terug.
course-only-released = Opgaven blijven binnen de vrijgegeven onderwerpen: { $topics }.
course-script-loaded = Berichten: { $messages }. Beschrijvingen van regels: { $rules }.
course-script-language = { $language ->
    [none] Ze gelden in elke taal.
   *[other] Ze gelden in de taal `{ $language }`.
    }
course-unknown-kind = Ik neem Haskell-bestanden (`.hs`, `.lhs`), opgavenpakketten (`.md`) en feedbackscripts (`.ftl`). Dit is geen van drieën.
course-name-too-long = Geef het bestand een naam van hoogstens { $limit } tekens.
course-too-many-files = Een server kan { $limit } bestanden gebruiken. Maak ruimte met `/course remove`.
course-unchanged = Er is niets veranderd.
course-would-break = Er is niets veranderd, want een ander bestand van de cursus zou niet meer laden:
course-removed = `{ $name }` is niet meer in gebruik. `/course restore` haalt het terug.
course-restored = ✅ De vorige versie van `{ $name }` is weer in gebruik.
course-no-previous = `{ $name }` heeft geen vorige versie.
course-no-such-file = Ik heb daar geen bestand `{ $name }`. `/course files` toont ze allemaal.
course-which-channel = Meer kanalen hebben een bestand `{ $name }`. Zeg met de optie `channel` welk je bedoelt.

## The daily challenge

course-daily = De dagelijkse uitdaging komt in { $channel } om { $time } ({ $zone }) op { $days }.
course-daily-pings = Ze pingt { $role }.
course-daily-role = { $offer ->
    [offered] Studenten nemen { $role } of leggen haar af met een knop onder elk bericht.
    [powerful] Ik deel { $role } niet uit, want die rol geeft meer dan een ping. Kies een rol zonder eigen machtigingen als je een knop wilt waarmee studenten haar nemen.
    [not-yours] Voor een knop waarmee studenten { $role } nemen, moet iemand met **Rollen beheren** dit commando uitvoeren.
   *[out-of-reach] Wil je een knop waarmee studenten { $role } nemen, geef me dan **Rollen beheren**, houd mijn rol erboven en voer dit commando opnieuw uit. Of bied de rol aan in de onboarding van de server.
    }
course-daily-permissions = Voor de uitdaging en haar privéthreads heb ik { $missing } nodig in { $channel }. Sta dat toe en probeer het opnieuw. Er is niets veranderd.
course-daily-none = Er wordt geen dagelijkse uitdaging geplaatst; dat stel je in met `/course daily`. Studenten kunnen er altijd een vragen met `/daily`.
course-daily-greeting = Hier verschijnt de dagelijkse Haskell-uitdaging.
course-daily-posted-now = Het tijdstip van vandaag is al geweest, dus ik heb de uitdaging van vandaag nu geplaatst.
course-daily-failed = ⚠️ De uitdaging van { $day } kon niet worden geplaatst. Voer `/course daily` opnieuw uit om het kanaal te controleren.
course-bad-time = `{ $text }` is geen tijdstip. Schrijf het als `09:00` of `17:30`.
course-bad-zone = Ik ken de tijdzone `{ $text }` niet. Typ een grote stad en kies uit de lijst, zoals `Europe/Amsterdam`.
course-bad-days = Ik kan `{ $text }` niet als dagen lezen. Schrijf ze in het Engels, als `mon-fri`, `mon, wed, fri` of `all`.
course-everyone-is-no-ping = Kies een rol die studenten zelf nemen als ze de herinnering willen, zodat niemand ongevraagd wordt gepingd.
daily-weekday = { $day ->
    [monday] ma
    [tuesday] di
    [wednesday] wo
    [thursday] do
    [friday] vr
    [saturday] za
   *[sunday] zo
    }
daily-title = 🧩 **Dagelijkse uitdaging, { $day }.** Strategie: **{ $strategy }**.
daily-rules = Je eerste poging telt: { $full } punten, min { $slip } per fout, { $hint } per hint en { $shown } per getoonde stap. Neem de tijd.
daily-solution = **De uitwerking van { $day }:**
daily-start = Begin
daily-share = Deel mijn resultaat
daily-again = Nog eens, zonder punten
daily-remind = Herinnering aan/uit
daily-reminded = { $on ->
    [true] 🔔 Je krijgt bij elke nieuwe uitdaging een ping. Druk nog eens om dat te stoppen.
   *[false] 🔕 Je krijgt geen ping meer.
    }
daily-cannot-remind = Ik kan die rol niet meer wijzigen. Vraag het een beheerder.
daily-next-post = De volgende komt { $when }.
daily-closed = Die uitdaging is gesloten. `/daily` toont de huidige.
daily-opening = Ik open je thread. Een ogenblik.
daily-running = Je bent al begonnen. Ga verder in { $thread }.
daily-played = Deze heb je al gespeeld: **{ $points } punten** { $squares }
daily-played-and-deleted = Je eerste poging bij deze heb je gehad, en met je gegevens gewist. Bij de volgende uitdaging begin je opnieuw.
daily-finish-first = Dat zou je poging bij de dagelijkse uitdaging beëindigen, en alleen de eerste telt. Maak haar eerst af, of gebruik `/practice` buiten deze thread.
daily-result = { $squares } **{ $points } punten.** Reeks: { $streak } 🔥
daily-no-points = Deze keer geen punten. Bij de volgende uitdaging begin je opnieuw.
daily-too-late = Deze uitdaging is gesloten en levert dus geen punten op. `/daily` toont de huidige.
daily-shared = 🧩 { $student } loste de uitdaging van { $day } op: { $squares } **{ $points } punten**, reeks { $streak } 🔥
daily-shared-in = Je resultaat staat in { $channel }. Het toont geen van je regels.
daily-nothing-to-share = Er is nog geen resultaat om te delen.
daily-no-trace = Dat zou de dagelijkse uitdaging verklappen. Probeer het zelf met `/daily`; de uitwerking komt bij de volgende.
daily-no-dry-run = Dat hoort bij de dagelijkse uitdaging. Speel die eerst met `/daily`.
daily-not-posted = ⚠️ Ik kon de Haskell-uitdaging van vandaag niet plaatsen.
daily-cannot-post = { $gone ->
    [true] Het kanaal is verwijderd. Kies een ander met `/course daily`
   *[false] Geef me **Kanaal bekijken** en **Berichten verzenden** in { $channel } en voer `/course daily` opnieuw uit
    }, dan plaats ik haar meteen.
daily-staff-unreachable = Ik kan ook niets plaatsen in het stafkanaal. Controleer mijn rechten op je server en voer `/course daily` opnieuw uit.
daily-no-exercise = Ik kan geen uitdaging maken van de vrijgegeven onderwerpen en toegestane strategieën. Een assistent kan er een toevoegen met `/challenge add`.
topic-own-challenge = Eigen uitdagingen van assistenten
challenge-queue = { $count ->
    [0] Er staan geen uitdagingen klaar, dus ik maak ze van de vrijgegeven onderwerpen.
   *[other] **Komende uitdagingen**, één per dag:
    }
challenge-row = **{ $place }.** `{ $expression }` ({ $strategy })
challenge-added = ✅ Toegevoegd. Ze kost { $steps ->
    [one] 1 stap
   *[other] { $steps } stappen
    }.
challenge-is-homework = Dat zou een opgave verraden van het werkblad **{ $name }**, dat nog niet gesloten is. Kies een andere expressie, of voeg haar toe als het werkblad gesloten is.
challenge-removed = `{ $expression }` is van de lijst gehaald.
challenge-unknown = Die uitdaging staat niet op de lijst. Kies een van de suggesties.
challenge-queue-full = Er staan { $limit } uitdagingen klaar, en meer kan niet. Maak ruimte met `/challenge remove`.
challenge-unscheduled = Er wordt niets vanzelf geplaatst: de eerste `/daily` van elke dag pakt de volgende. Een beheerder kan dat wijzigen met `/course daily`.
leaderboard-week = 🏆 **Deze week**
leaderboard-all-time = **Aller tijden**
leaderboard-empty = Nog geen punten. Verdien ze met `/daily`.
leaderboard-row = **{ $place }.** { $student } { $points }
leaderboard-own = Je reeks: { $streak }. { $hidden ->
    [true] Je staat niet op de ranglijst; `/leaderboard list-me:True` zet je erop.
   *[false] Wil je niet op de ranglijst, gebruik dan `/leaderboard list-me:False`.
    }

## Progress

progress-empty = Je hebt hier nog niet geoefend. Begin met `/practice`.
progress-title = **Je voortgang:** { $solved } van { $begun ->
    [one] 1 opgave
   *[other] { $begun } opgaven
    } opgelost.
progress-topic = { $bar } { $topic }: { $solved } opgelost
progress-untried = Nog niet geprobeerd: { $topics }
progress-slips = **Je meest gemaakte fouten**
progress-slip = - { $name } ({ $times }×)
progress-challenges = **Dagelijkse uitdaging:** { $points } punten, reeks { $streak }.
progress-next = Een balk loopt vol als je moeilijker opgaven zonder hulp oplost. `/practice` kiest wat je het meest nodig hebt.

## Help from TAs

help-no-tas = Op deze server zijn geen assistenten ingesteld, dus ik kon niemand roepen. De beheerders zien je hulpvraag met `/queue`. Probeer intussen een hint, of vraag het je medestudenten.
help-asked = { $again ->
    [true] Je staat al in de wachtrij.
   *[false] Ik heb de assistenten geroepen.
    } { $ahead ->
    [0] Jij bent de volgende.
    [one] Er is 1 student voor je.
   *[other] Er zijn { $ahead } studenten voor je.
    } Schrijf hier waar je op vastloopt, en probeer gerust verder.
help-already-claimed = { $ta } helpt je al. Schrijf het gewoon hier.
help-call-in-thread = { $role } 🙋 { $student } wil hier graag hulp. Gebruik `/queue` in deze thread om het op te pakken.
help-card = 🙋 { $student } vroeg { $since } om hulp in { $thread }.
help-card-unasked = { $student } in { $thread }.
help-claimed-by = **Opgepakt** door { $ta }.
help-is-paused = ⏸️ De bot staat op pauze.
help-attempt-over = { $status ->
    [finished] De student heeft het opgelost.
    [given_up] Deze poging is onopgelost geëindigd.
   *[closed] Deze poging is gesloten.
    }
help-button-claim = Oppakken
help-button-release = Vrijgeven
help-button-solution = Uitwerking
help-button-pause = Bot pauzeren
help-button-resume = Bot hervatten
help-button-overrule = Herzien
help-button-resolve = Afronden
help-button-thread = Naar de thread
help-button-queue = Wachtrij
help-button-open = Openen
help-button-refresh = Verversen
help-button-reverse = { $accepted ->
    [true] Neem deze regel terug
   *[false] Keur deze regel goed
    }
help-button-earlier = Eerder afgekeurde regel
help-queue = { $waiting ->
    [0] Er wacht niemand.
    [one] **Er wacht 1 student.**
   *[other] **Er wachten { $waiting } studenten**, de langst wachtende eerst.
    }
help-row = **{ $place }.** { $student } in { $thread }, { $state }
help-row-claimed = bij { $ta }
help-yours = Deze is voor jou: ga naar { $thread }. Daar geeft `/queue` je deze knoppen.
help-cannot-join = Deze is voor jou, maar ik kon je niet toevoegen aan { $thread }. Misschien is de thread vergrendeld; iemand met **Threads beheren** kan hem ontgrendelen.
help-joined = 👋 { $student }, { $ta } komt je helpen.
help-taken = { $ta } heeft deze net opgepakt.
help-already-resolved = Deze hulpvraag is al afgerond.
help-other-class = Dat hoort bij een groep met eigen assistenten.
help-paused = ⏸️ Een assistent heeft mij gepauzeerd, zodat jullie vrijuit kunnen praten. Ik beoordeel even niets.
help-resumed = ▶️ Ik beoordeel je regels weer. Je bent bij deze:
help-solution = Vanaf de huidige regel van de student (alleen jij ziet dit):
help-overrule = { $accepted ->
    [true] Ik heb de tweede regel **goedgekeurd**.
   *[false] Ik heb de tweede regel **afgekeurd**.
    } Was dat onterecht?
help-overrule-false = ⚠️ Volgens mij hebben de twee regels een andere waarde. Als je de regel goedkeurt, gaat de student vanaf daar verder, en kan die op een ander antwoord uitkomen.
help-overrule-invalid = Ik kan de laatste regel van de student niet als geldige Haskell lezen, dus ik kan er niet mee verder. Vraag de student om het anders te schrijven.
help-overrule-over = Deze poging is voorbij, dus er is geen regel om mee verder te gaan.
help-overrule-stale = De student is intussen verdergegaan. Druk opnieuw op *Herzien* om het laatste oordeel te zien.
help-overruling = Bezig met herzien…
help-overruled = Herzien; de student ziet het in { $thread }. De regel blijft bewaard als foutmelding, in de export van `/insights`.
help-not-overruled = Het oordeel blijft staan.
help-done = ✅ Afgerond.
help-resolved = ✅ { $ta } heeft { $student } geholpen in { $thread }.
help-solved-alone = ✅ { $student } is er zelf uit gekomen in { $thread }.
help-thread-deleted = De thread van { $student } is verwijderd, dus de hulpvraag is gesloten.
help-lapsed = De hulpvraag van { $student } in { $thread } stond { $days } dagen open, en is uit de wachtrij gehaald.
help-withdrawn = Deze hulpvraag is ingetrokken.

## Insights

insights-period = { $days ->
    [one] De laatste 24 uur
   *[other] De laatste { $days } dagen
    }
insights-title = 📊 **{ $title }:** { $totals }
insights-totals = { $attempts ->
    [one] 1 poging
   *[other] { $attempts } pogingen
    } van { $students ->
    [one] 1 student
   *[other] { $students } studenten
    }
insights-empty = { $days ->
    [one] Niemand heeft de laatste 24 uur geoefend.
   *[other] Niemand heeft de laatste { $days } dagen geoefend.
    } Kijk verder terug met de optie `days`.
insights-misconceptions = Meest voorkomende misvattingen
insights-rules = Lastigste herschrijfregels (afgekeurd)
insights-topics = Lastigste onderwerpen (afgekeurd)
insights-completion = Voltooiing
insights-none = Nog geen
insights-seen = { $students ->
    [one] 1 student
   *[other] { $students } studenten
    }, { $times }×
insights-share = { $percent }% ({ $part } van { $whole })
insights-example = ↳ `{ $previous }` werd `{ $line }`
insights-status = { $status ->
    [finished] Opgelost
    [given_up] Opgegeven
    [open] Nog open
   *[closed] Laten liggen
    }
insights-overruled = Assistenten hebben { $count ->
    [one] 1 oordeel
   *[other] { $count } oordelen
    } herzien: zie de export.
insights-export = Exporteer als CSV
insights-exported = De pogingen, hun regels en de herziene oordelen. Een apostrof aan het begin van een cel is niet van de student: die voorkomt dat `=1+2` een formule wordt.

## Privacy

privacy-notice =
    {""}**Wat ik op deze server over je bewaar**

    - Je Discord-id, je opgaven en de regels die ik heb beoordeeld, met oordelen, hints en tijdstippen.
    - Je eigen definities, je punten voor uitdagingen, uitstel voor huiswerk en je hulpvragen.
    - Een week lang: code van jou waarin een test een fout vond.

    Je naam en gewone gesprekken bewaar ik nooit. De assistenten en beheerders van deze server kunnen je werk zien en
    exporteren; andere servers niet. Het blijft bewaard tot je het wist, of tot { $days } dagen nadat deze server mij
    verwijdert.
privacy-button-export = Exporteer mijn gegevens
privacy-button-delete = Wis mijn gegevens
privacy-button-erase = Ja, wis alles
privacy-button-keep = Nee, bewaar het
privacy-exported = Dit is wat ik op deze server over je bewaar.
privacy-confirm = Dit wist je opgaven, huiswerk met resultaten, voortgang, punten, reeks en definities op deze server, en beëindigt elke opgave die je open hebt. Het kan niet ongedaan worden gemaakt. Berichten in Discord blijven staan.
privacy-erased = Klaar. { $played ->
    [true] Tot de huidige uitdaging sluit, onthoud ik alleen dat je je eerste poging hebt gehad.
   *[false] Ik bewaar op deze server nu niets meer over je.
    }

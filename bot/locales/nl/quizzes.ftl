## Questions with lettered answers

quiz-task-slip = **Zoek de fout.** Eén regel is onwaar: hij heeft een andere waarde dan de regel erboven. Welke?
quiz-task-whnf = **Hoe ver gaat Haskell?** Kies de regel waarop dit voor het eerst in zwakke kopnormaalvorm (whnf) staat.
quiz-task-ends = **Eindigt het?** Onder welke strategieën bereikt dit zijn volledige waarde?
quiz-how = Antwoord met één letter, van A tot en met { $last }.
quiz-hint-slip = Leid elke regel zelf af uit de regel erboven. De regels na de fout gaan er correct op door, dus een vreemde uitkomst zegt niet waar ze zit.
quiz-hint-whnf = Zet outermost-stappen, en stop zodra de hele regel een constructor is, zoals `:` of `Just`, met zijn velden. Die blijven zoals ze zijn.
quiz-hint-ends = Innermost rekent elk argument van een aanroep uit, nodig of niet. Outermost en lazy rekenen alleen uit wat nodig is. Is er een eindeloos deel, en is dat helemaal nodig?
quiz-right = ✅ { $letter } is goed.
quiz-wrong = ❌ Het is niet { $letter }.
quiz-answer = Het antwoord is { $letter }.
quiz-latest = Het laatste antwoord was `{ $answer }`.
quiz-overruled = Een assistent heeft je antwoord goedgekeurd.
quiz-slip-follows = Die regel volgt uit de regel erboven.
quiz-slip-mended = In plaats van `{ $line }` kan het zo verder:
quiz-whnf-short = Die regel heeft nog geen constructor aan de buitenkant, dus Haskell gaat door.
quiz-whnf-past = Haskell stopt eerder. Zodra er een constructor aan de buitenkant staat, wordt daarbinnen niets uitgerekend.
quiz-whnf-reached = Nu staat er een constructor aan de buitenkant, en zijn velden wachten tot iets ze nodig heeft:
quiz-ends-always = Onder innermost, outermost en lazy
quiz-ends-lazily = Alleen onder outermost en lazy
quiz-ends-never = Onder geen van drieën
quiz-ends-grows = Het eindigt nooit: `{ $part }` leidt steeds weer tot hetzelfde werk, alleen met andere getallen, en geen test daarop stopt het ooit.
quiz-ends-as-outermost = Ook dit eindigt nooit: delen bespaart stappen, maar heeft dezelfde stukken nodig als outermost.
quiz-ends-innermost-loops = Innermost rekent eerst elk argument van een aanroep uit. Probeer dat hier eens.
quiz-ends-innermost-ends = Komt innermost echt een deel zonder einde tegen?
quiz-ends-outermost-loops = Luiheid helpt alleen als het eindeloze deel niet nodig is. Is het hier nodig?
quiz-ends-outermost-ends = Volg outermost, dat alleen uitrekent wat nodig is. Gaat dat echt eeuwig door?

## When there is no question

quiz-unfit-slip = Daarin kan ik geen fout verstoppen. Dat vraagt een evaluatie die eindigt, van minstens drie korte regels, met een fout die de waarde verandert.
quiz-unfit-whnf = Daarbij kan ik niet vragen hoe ver Haskell gaat. Dat vraagt een lijst of een andere constructor die pas na een stap verschijnt, met daarbinnen nog werk dat niet gedeeld is.
quiz-unfit-ends = Ik kan niet vragen of dat eindigt, want ik weet het antwoord niet zeker. Onder elke strategie moet ik een waarde bereiken, of een lus vinden die nooit een groeiend getal test, zoals `repeat 1` of `length [1..]`.
quiz-none-slip = Daarvoor heb ik geen afleiding met een fout.
quiz-none-whnf = Daarvoor heb ik geen vraag over zwakke kopnormaalvorm. Die vraagt een onderwerp met lijsten of datatypes.
quiz-none-ends = Daarvoor heb ik geen vraag over eindigen. Die horen bij het onderwerp `laziness`.
quiz-try-other = Probeer een ander onderwerp, niveau of soort.
quiz-needs-no-expression = Bij die soort hoort geen expressie. Laat de expressie weg, of kies `evaluate`, `slip`, `whnf` of `ends`.

## Asking for one

command-challenge-kind = Wat je vraagt: evalueren, de fout zoeken, de zwakke kopnormaalvorm, of het eindigt
challenge-added-question = ✅ Toegevoegd, als vraag.
daily-question = 🧩 **Dagelijkse uitdaging, { $day }.**
daily-question-rules = Je eerste poging telt: { $full } punten, min { $wrong } per fout antwoord en { $hint } voor de hint. Neem de tijd.
command-course-daily-kind = Wat er wordt getrokken: een evaluatie, één soort vraag, of alles door elkaar (evaluate)
course-daily-kinds = Ze wordt getrokken als { $kinds }, of als evaluatie als de vrijgegeven onderwerpen zo'n vraag niet hebben.
web-kind = Vraag
web-kind-evaluate = Evalueren
web-kind-slip = Zoek de fout
web-kind-whnf = Hoe ver gaat Haskell?
web-kind-ends = Eindigt het?

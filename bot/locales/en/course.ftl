## Commands

command-course = Set up the course: settings, files and the daily challenge
command-course-show = Show the settings
command-course-scope = Only for this channel. Leave it out for the whole server
command-course-set = Change settings, for the server or for one channel
command-course-set-ta-role = The role of your teaching assistants
command-course-set-staff-channel = Where requests for help appear. Keep students out of it
command-course-set-topics = The topics released so far, with commas between. ..folds means all up to folds
command-course-set-strategies = The strategies that students may practise, with commas between
command-course-set-default-strategy = The strategy when a student names none. With automatic, each exercise brings its own
command-course-set-stride = How much one line may do: one step, one unfolding (textbook), as on paper (natural), or any
command-course-set-hints = Whether students can ask for hints
command-course-set-solutions = Whether students can be shown steps, pick lists, /trace and /compare
command-course-set-steps-left = Whether replies say how many steps are left
command-course-set-language = The language of all replies. With automatic, each student gets their own
command-course-set-threads = Whether classmates can see each other's practice threads
command-course-set-layers = Built-in variants of sum, length, reverse and their like
command-course-reset = Forget a choice, so that the server's or the default holds again
command-course-reset-setting = Which setting
command-course-channels = Choose the channels where students can use the bot
command-course-channels-works = Everywhere, only in a channel, also in it, or not in it
command-course-channels-channel = Which channel. Leave it out for this one
command-course-upload = Add or replace a lecture file, an exercise pack or a feedback script
command-course-upload-file = Haskell (.hs, .lhs), an exercise pack (.md) or a feedback script (.ftl)
command-course-files = List the uploaded files
command-course-download = Get an uploaded file back
command-course-remove = Stop using an uploaded file
command-course-restore = Go back to a file's previous version, or bring back a removed file
command-course-file-name = The file's name
command-course-file-channel = The channel that it was uploaded for, if several have a file of that name
command-course-daily = Post a challenge every day
command-course-daily-channel = Where to post it
command-course-daily-time = When, such as 09:00
command-course-daily-zone = The time zone. Type a city
command-course-daily-days = Which days, such as mon-fri (the default) or all
command-course-daily-ping-role = A role to ping, which students take if they want a reminder
command-course-daily-off = Stop posting the daily challenge
command-queue = See who is waiting for a TA. In a student's thread: what you can do there
command-insights = See what the class gets wrong
command-insights-days = How many days to look back (7 unless you say)
command-insights-channel = Only the class in this channel
command-challenge = Line up your own daily challenges
command-challenge-add = Add an expression to the coming challenges
command-challenge-expression = The expression to evaluate
command-challenge-list = List the coming challenges
command-challenge-remove = Take a coming challenge off the list
command-challenge-which = Which one
command-daily = Show today's challenge
command-leaderboard = See the points of the daily challenge
command-leaderboard-list-me = Whether your name is on the leaderboard
command-progress = See how you are doing, topic by topic
command-privacy = See, export or delete what is kept about you

## Settings

course-heading = **{ $heading }**
course-item = - { $name }: { $value }
course-and-more = …and { $count } more.
course-the-server = the whole server
course-overview = **Settings for** { $scope }. Change them with `/course set`.
course-saved = ✅ Saved for { $scope }. Exercises that have begun keep their old settings.
course-held-back = Not released: { $topics }.
course-own-choice = *(set for this channel)*
course-own-channels = Channels with settings of their own: { $channels }. See them with `/course show channel:`.
course-switch = { $on ->
    [true] on
   *[false] off
    }
course-threads = { $private ->
    [true] private
   *[false] public
    }
course-open = { $setting ->
    [topics] all
    [default-strategy] automatic (each exercise brings its own)
    [language] automatic (each student's own)
   *[other] none
    }
course-works-everywhere = Students can use me in every channel.
course-works-except = Students can use me in every channel except { $channels }.
course-works-only = Students can use me only in { $channels }.
course-works-nowhere = ⚠️ Students cannot use me in any channel. Change that with `/course channels`.
course-advice-no-help = To let students ask for help, give `/course set` a `ta-role` and a `staff-channel`.
course-advice-no-staff-channel = Without a `staff-channel`, I call the TAs in the student's own thread.
course-advice-no-role = Without a `ta-role`, only managers can answer requests for help, and no one is pinged.
course-advice-no-pings = ⚠️ My pings may not reach { $role }. Turn on **Allow anyone to mention this role** in its settings, or let me **Mention All Roles** in the channel.
course-staff-greeting = Students' requests for help will appear here. `/queue` shows who has waited longest.
course-nothing-chosen = Add at least one option to change, such as `hints:False`. `/course show` lists them all.
course-unknown-name = I do not know `{ $name }`. For `{ $option }` you can choose from { $known }.
course-default-not-allowed = `{ $strategy }` is not among the allowed `strategies`, so it cannot be the default. Nothing has changed.
course-everyone-is-no-ta = That role would make every student a TA. Choose one that only your staff have.
course-cannot-post = I cannot post in { $channel }. Give me **View Channel** and **Send Messages** there, then try again. Nothing has changed.
course-changed-meanwhile = Someone else changed the course at the same moment. Please try again.
course-solutions-off = This course has turned solutions off here. Use `/practice` instead: I will check each of your own lines.

## Files

course-file-count = { $count ->
    [0] No files yet. Add a lecture file with `/course upload`.
    [one] 1 file is in use: see `/course files`.
   *[other] { $count } files are in use: see `/course files`.
    }
course-files = { $count ->
    [0] No files yet. Add a lecture file, an exercise pack or a feedback script with `/course upload`.
   *[other] **Files.** A later Haskell file can use and replace the definitions of an earlier one.
    }
course-file = - `{ $name }`: { $kind ->
    [prelude] definitions
    [pack] exercise pack
   *[script] feedback script
    }{ $state ->
    [removed] , removed (can be restored)
    [replaced] , has a previous version
   *[first] {""}
    }
course-uploaded = ✅ `{ $name }` is now in use for { $scope }.
course-prelude-in-use = Students can use what loaded, and `/practice` sets exercises on it.
course-can-restore = `/course restore` brings back the previous version.
course-only-released = Exercises keep to the released topics: { $topics }.
course-script-loaded = Messages: { $messages }. Rule descriptions: { $rules }.
course-script-language = { $language ->
    [none] They apply in every language.
   *[other] They apply in the language `{ $language }`.
    }
course-unknown-kind = I take Haskell files (`.hs`, `.lhs`), exercise packs (`.md`) and feedback scripts (`.ftl`). This is none of those.
course-name-too-long = Please give the file a name of at most { $limit } characters.
course-too-many-files = A server can use { $limit } files. Make room with `/course remove`.
course-unchanged = Nothing has changed.
course-would-break = Nothing has changed, because another of the course's files would no longer load:
course-removed = `{ $name }` is no longer in use. `/course restore` brings it back.
course-restored = ✅ The previous version of `{ $name }` is in use again.
course-no-previous = `{ $name }` has no previous version.
course-no-such-file = I have no file `{ $name }` there. `/course files` lists them.
course-which-channel = Several channels have a file `{ $name }`. Add the `channel` option to say which.

## The daily challenge

course-daily = The daily challenge is posted in { $channel } at { $time } ({ $zone }) on { $days }.
course-daily-pings = It pings { $role }.
course-daily-role = { $offer ->
    [offered] Students take or drop { $role } with a button under each post.
    [powerful] I do not hand out { $role }, because it gives more than a ping. For a button with which students take a role, choose one with no permissions of its own.
    [not-yours] For a button with which students take { $role }, someone with **Manage Roles** has to run this command.
   *[out-of-reach] For a button with which students take { $role }, give me **Manage Roles**, keep my role above it, and run this command again. Or offer the role in the server's onboarding.
    }
course-daily-permissions = For the challenge and its private threads I need { $missing } in { $channel }. Allow that, then try again. Nothing has changed.
course-daily-none = No daily challenge is posted; `/course daily` sets one up. Students can always ask for one with `/daily`.
course-daily-greeting = The daily Haskell challenge will appear here.
course-daily-posted-now = Today's time has passed, so I have posted today's challenge now.
course-daily-failed = ⚠️ The challenge of { $day } could not be posted. Run `/course daily` again to check the channel.
course-bad-time = `{ $text }` is not a time of day. Write it like `09:00` or `17:30`.
course-bad-zone = I do not know the time zone `{ $text }`. Type a large city and pick from the list, such as `Europe/Amsterdam`.
course-bad-days = I cannot read `{ $text }` as days. Write them like `mon-fri`, `mon, wed, fri` or `all`.
course-everyone-is-no-ping = Choose a role that students take if they want the reminder, so that no one is pinged against their will.
daily-weekday = { $day ->
    [monday] Mon
    [tuesday] Tue
    [wednesday] Wed
    [thursday] Thu
    [friday] Fri
    [saturday] Sat
   *[sunday] Sun
    }
daily-title = 🧩 **Daily challenge, { $day }.** Strategy: **{ $strategy }**.
daily-rules = Your first attempt counts: { $full } points, minus { $slip } for a slip, { $hint } for a hint and { $shown } for a shown step. Take your time.
daily-solution = **The solution of { $day }:**
daily-start = Start
daily-share = Share my result
daily-again = Try again for no points
daily-remind = Reminder on/off
daily-reminded = { $on ->
    [true] 🔔 You will be pinged with each new challenge. Press again to stop that.
   *[false] 🔕 You will no longer be pinged.
    }
daily-cannot-remind = I can no longer change that role. Please ask a manager.
daily-next-post = The next post is { $when }.
daily-closed = That challenge has closed. `/daily` shows the current one.
daily-opening = I am opening your thread. One moment.
daily-running = You have begun already. Go on in { $thread }.
daily-played = You have played this one: **{ $points } points** { $squares }
daily-played-and-deleted = You have had your first attempt at this one, and deleted it with your data. The next challenge is a fresh start.
daily-finish-first = That would end your attempt at the daily challenge, and only the first one counts. Finish it first, or use `/practice` outside this thread.
daily-result = { $squares } **{ $points } points.** Streak: { $streak } 🔥
daily-no-points = No points this time. The next challenge is a fresh start.
daily-too-late = This challenge has closed, so it earns no points. `/daily` shows the current one.
daily-shared = 🧩 { $student } solved the challenge of { $day }: { $squares } **{ $points } points**, streak { $streak } 🔥
daily-shared-in = Your result is in { $channel }. It shows none of your lines.
daily-nothing-to-share = There is no result to share yet.
daily-no-trace = That would give the daily challenge away. Try it yourself with `/daily`; its solution comes with the next one.
daily-no-dry-run = That is part of the daily challenge. Play it with `/daily` first.
daily-not-posted = ⚠️ I could not post today's Haskell challenge.
daily-cannot-post = { $gone ->
    [true] Its channel has been deleted. Choose another with `/course daily`
   *[false] Give me **View Channel** and **Send Messages** in { $channel }, then run `/course daily` again
    }, and I will post it straight away.
daily-staff-unreachable = I cannot post in the staff channel either. Check my permissions on your server, then run `/course daily` again.
daily-no-exercise = I cannot make a challenge from the released topics and allowed strategies. A TA can add one with `/challenge add`.
topic-own-challenge = TAs' own challenges
challenge-queue = { $count ->
    [0] No challenges are lined up, so I make them from the released topics.
   *[other] **Coming challenges**, one a day:
    }
challenge-row = **{ $place }.** `{ $expression }` ({ $strategy })
challenge-added = ✅ Added. It takes { $steps ->
    [one] 1 step
   *[other] { $steps } steps
    }.
challenge-is-homework = That would give away an exercise of the sheet **{ $name }**, which is not closed yet. Choose another expression, or add it once the sheet is closed.
challenge-removed = Removed `{ $expression }`.
challenge-unknown = That challenge is not on the list. Pick one of the suggestions.
challenge-queue-full = { $limit } challenges are lined up, which is the most. Make room with `/challenge remove`.
challenge-unscheduled = Nothing is posted by itself: each day's first `/daily` takes the next one. A manager can change that with `/course daily`.
leaderboard-week = 🏆 **This week**
leaderboard-all-time = **All time**
leaderboard-empty = No points yet. Earn some with `/daily`.
leaderboard-row = **{ $place }.** { $student } { $points }
leaderboard-own = Your streak: { $streak }. { $hidden ->
    [true] You are off the leaderboard; `/leaderboard list-me:True` puts you on it.
   *[false] To stay off the leaderboard, use `/leaderboard list-me:False`.
    }

## Progress

progress-empty = You have not practised here yet. Start with `/practice`.
progress-title = **Your progress:** { $solved } of { $begun ->
    [one] 1 exercise
   *[other] { $begun } exercises
    } solved.
progress-topic = { $bar } { $topic }: { $solved } solved
progress-untried = Not tried yet: { $topics }
progress-slips = **Your commonest slips**
progress-slip = - { $name } ({ $times }×)
progress-challenges = **Daily challenge:** { $points } points, streak { $streak }.
progress-next = A bar fills as you solve harder exercises without help. `/practice` picks what you need most.

## Help from TAs

help-no-tas = This server has no TAs set up, so I could not call anyone. Its managers can see your request with `/queue`. Meanwhile, try a hint or ask your classmates.
help-asked = { $again ->
    [true] You are in the queue already.
   *[false] I have asked the TAs.
    } { $ahead ->
    [0] You are next.
    [one] 1 student is ahead of you.
   *[other] { $ahead } students are ahead of you.
    } Say here what you are stuck on, and feel free to keep trying.
help-already-claimed = { $ta } is already helping you. Just write to them here.
help-call-in-thread = { $role } 🙋 { $student } would like some help here. Use `/queue` in this thread to claim it.
help-card = 🙋 { $student } asked for help in { $thread } { $since }.
help-card-unasked = { $student } in { $thread }.
help-claimed-by = **Claimed** by { $ta }.
help-is-paused = ⏸️ The bot is paused.
help-attempt-over = { $status ->
    [finished] The student has solved it.
    [given_up] This attempt has ended unsolved.
   *[closed] This attempt has been closed.
    }
help-button-claim = Claim
help-button-release = Release
help-button-solution = Solution
help-button-pause = Pause bot
help-button-resume = Resume bot
help-button-overrule = Overrule
help-button-resolve = Resolve
help-button-thread = Go to thread
help-button-queue = Queue
help-button-open = Open
help-button-refresh = Refresh
help-button-reverse = { $accepted ->
    [true] Take this line back
   *[false] Accept this line
    }
help-button-earlier = Earlier refused line
help-queue = { $waiting ->
    [0] No one is waiting.
    [one] **1 student is waiting.**
   *[other] **{ $waiting } students are waiting**, longest first.
    }
help-row = **{ $place }.** { $student } in { $thread }, { $state }
help-row-claimed = with { $ta }
help-yours = It is yours: go to { $thread }. There, `/queue` brings up these buttons.
help-cannot-join = It is yours, but I could not add you to { $thread }. It may be locked; someone with **Manage Threads** can unlock it.
help-joined = 👋 { $student }, { $ta } is here to help.
help-taken = { $ta } has just claimed this one.
help-already-resolved = This request has been resolved already.
help-other-class = That belongs to a class with TAs of its own.
help-paused = ⏸️ A TA has paused me, so you can talk freely. I will not judge anything for now.
help-resumed = ▶️ I am judging your lines again. You are on this one:
help-solution = From the student's current line (only you can see this):
help-overrule = { $accepted ->
    [true] I **accepted** the second line.
   *[false] I **refused** the second line.
    } Was that wrong?
help-overrule-false = ⚠️ I find that the two lines have different values. If you accept it, the student goes on from there, and can finish with another answer.
help-overrule-invalid = I cannot read the student's last line as valid Haskell, so I could not go on from it. Ask them to write it another way.
help-overrule-over = This attempt is over, so there is no line to go on from.
help-overrule-stale = The student has gone on in the meantime. Press *Overrule* again to see the latest verdict.
help-overruling = Overruling…
help-overruled = Overruled; the student sees it in { $thread }. The line is kept as a bug report, in the export of `/insights`.
help-not-overruled = The verdict stands.
help-done = ✅ Resolved.
help-resolved = ✅ { $ta } helped { $student } in { $thread }.
help-solved-alone = ✅ { $student } got there alone in { $thread }.
help-thread-deleted = The thread of { $student } has been deleted, so their request is closed.
help-lapsed = The request of { $student } in { $thread } was open for { $days } days, and has left the queue.
help-withdrawn = This request has been withdrawn.

## Insights

insights-period = { $days ->
    [one] The last 24 hours
   *[other] The last { $days } days
    }
insights-title = 📊 **{ $title }:** { $totals }
insights-totals = { $attempts ->
    [one] 1 attempt
   *[other] { $attempts } attempts
    } by { $students ->
    [one] 1 student
   *[other] { $students } students
    }
insights-empty = { $days ->
    [one] No one has practised in the last 24 hours.
   *[other] No one has practised in the last { $days } days.
    } Look further back with the `days` option.
insights-misconceptions = Commonest misconceptions
insights-rules = Hardest rules (lines refused)
insights-topics = Hardest topics (lines refused)
insights-completion = Completion
insights-none = None so far
insights-seen = { $students ->
    [one] 1 student
   *[other] { $students } students
    }, { $times }×
insights-share = { $percent }% ({ $part } of { $whole })
insights-example = ↳ `{ $previous }` became `{ $line }`
insights-status = { $status ->
    [finished] Solved
    [given_up] Given up
    [open] Still open
   *[closed] Abandoned
    }
insights-overruled = TAs overruled { $count ->
    [one] 1 verdict
   *[other] { $count } verdicts
    }: see the export.
insights-export = Export as CSV
insights-exported = The attempts, their lines and the overruled verdicts. An apostrophe at the start of a cell is not the student's: it keeps `=1+2` from becoming a formula.

## Privacy

privacy-notice =
    {""}**What I keep about you on this server**

    - Your Discord id, your exercises and the lines that I judged, with verdicts, hints and times.
    - Your own definitions, challenge points, homework extensions and requests for help.
    - For a week, code of yours in which a test found a fault.

    I never keep your name or ordinary talk. This server's TAs and managers can see and export your work; other
    servers cannot. It is kept until you delete it, or until { $days } days after this server removes me.
privacy-button-export = Export my data
privacy-button-delete = Delete my data
privacy-button-erase = Yes, delete it all
privacy-button-keep = No, keep it
privacy-exported = This is what I keep about you on this server.
privacy-confirm = This deletes your exercises, homework and its marks, progress, points, streak and definitions on this server, and ends any exercise that you have open. It cannot be undone. Messages in Discord stay where they are.
privacy-erased = Done. { $played ->
    [true] Until the current challenge closes, I remember only that you have had your first attempt at it.
   *[false] I keep nothing about you on this server now.
    }

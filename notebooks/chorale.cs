#:project ../src/AuditoryModel.Plots/AuditoryModel.Plots.csproj
#:property PublishAot=false

using AuditoryModel;
using AuditoryModel.IO;
using AuditoryModel.Plots;
using Notebooks;

const int SampleRate = 22050;
var page = new Page("chorale", args);
var score = ScoreFile.Read(page.Stimulus("chorale.krn"));
Model[] models = [Models.Pleasantness, Models.Hutchinson, Models.Harmonicity, Models.Familiarity, Models.HarrisonPearce];
var settings = new HarmonySettings { Models = models, Timbre = Timbre.Harmonics(11) };
var read = Harmony.Of(score, settings);
string columns = string.Join(" | ", models.Select(model => $"`{model}`"));

page.Text($"""
    # A chorale, read and heard

    Bach's *Aus meines Herzens Grunde*, BWV 269, has {score.Notes.Count} notes in [our encoding](../stimuli/chorale.krn), which
    make {read.Chords.Count} chords. Every tone here has 11 harmonics at 1/n.

    ## From the score
    """);
page.Picture("score", "The score, with each model's steps", NoteFigures.Harmony(read, "BWV 269, from the score"));

page.Text($"""
    ## The families

    `pleasantness` listens through the model of the ear, `hutchinson` adds up the beats between partials, `harmonicity` asks
    how well the tones fit one series, and `familiarity` how common the chord is. `harrison-pearce` joins the last three.
    These are their correlations over the chords, with each turned so that more is more consonant:
    """);
page.Table($"Model | {columns}", models.Select(FormattableString (model, a) =>
    $"`{model}` | {Cells(models.Select((_, b) => Correlation(a, read.Chords.Select(chord => (chord, chord)), b)))}"));
page.Text($"They differ on the worst chord. Here is the first that each likes least:");
page.Table("Model | Measure | Beat | Notes",
    from pair in models.Index()
    let chord = read.Chords.MinBy(chord => Sign(pair.Item) * chord.Values[pair.Index])
    let place = chord.Place!.Value
    let notes = string.Join(' ', chord.NoteNames)
    select (FormattableString)$"`{pair.Item}` | {place.Measure} | {place.Beat} | {notes}");

var recording = Piece.Of(Render(score));
var heard = Harmony.Of(recording, settings with { FromNotes = true });
var listened = Harmony.Of(recording, settings);
double exact = Pairs(heard).Count(pair => Keys(pair.Written).SequenceEqual(Keys(pair.Found))) / (double)read.Chords.Count;
double classes = Pairs(heard).Count(pair => Classes(pair.Written).SetEquals(Classes(pair.Found))) / (double)read.Chords.Count;
page.Text($"""
    ## From a rendering

    Each note is synthesised and the notes are mixed. The finder then has only the samples.
    """);
page.Picture("heard", "The notes found, with each model's steps", NoteFigures.Harmony(heard, "BWV 269, from a rendering"));
page.Text($"""
    Each written chord is set against the one heard at its middle. A share of {classes:F2} has the right pitch classes, and
    {exact:F2} exactly the right notes. The values correlate with the score's as follows:
    """);
page.Table($"Models of sound take | {columns}",
    from way in new[] { (Name: "the notes found", Harmony: heard), (Name: "the recording", Harmony: listened) }
    select (FormattableString)$"{way.Name} | {Cells(models.Select((_, m) => Correlation(m, Pairs(way.Harmony), m)))}");
page.Text($"""
    Steady tones without a room are easier than a performance, and the finder was fitted partly to synthetic tones.
    [Notes in recorded music](../docs/notes.md#accuracy) has its figures on a real quartet.

    ## Two temperaments

    The mean over the score, weighted by duration, as written in G major and a semitone higher on the same keyboard:
    """);
string[] temperaments = ["equal", "meantone-conventional"];
var tuned = settings with { Models = [Models.SensoryConsonance, Models.Hutchinson, Models.Harmonicity] };
page.Table("Temperament | Key | `sc` | `hutchinson` | `harmonicity`",
    from name in temperaments
    from key in new[] { (Name: "G", Semitones: 0), (Name: "A♭", Semitones: 1) }
    let means = Harmony.Of(OnKeyboard(name, key.Semitones), tuned).Summarise()
    select (FormattableString)$"{name} | {key.Name} | {means[0].Mean:F1} | {means[1].Mean:F3} | {means[2].Mean:F3}");
page.Text($"""
    Meantone's pure thirds serve G major, while the tonic of A♭ holds its wolf fifth. So all three models prefer meantone
    in G, and the last two prefer equal temperament in A♭.
    """);
return page.Finish();

static int Sign(Model model) => model.Info.HigherIs == Direction.Consonant ? 1 : -1;

static string Cells(IEnumerable<double> values) => string.Join(" | ", values.Select(value => Invariant($"{value:F2}")));

static IEnumerable<int> Keys(TimedChord chord) => chord.Notes.Select(Key);

static HashSet<int> Classes(TimedChord chord) => [.. Keys(chord).Select(key => key % 12)];

static int Key(TimedNote note) => (int)Math.Round(note.Midi);

// Of model a on the first chord of each pair with model b on the second, where both have a value.
double Correlation(int a, IEnumerable<(TimedChord, TimedChord)> pairs, int b) => Validation.Of(models[a],
    from pair in pairs
    where pair.Item1.Values[a] is not null && pair.Item2.Values[b] is not null
    select new RatedValue(pair.Item1.Values[a]!.Value, Sign(models[b]) * pair.Item2.Values[b]!.Value)).Pearson;

IEnumerable<(TimedChord Written, TimedChord Found)> Pairs(Harmony harmony) =>
    from written in read.Chords
    let middle = (written.StartSeconds + written.EndSeconds) / 2
    from found in harmony.Chords
    where found.StartSeconds <= middle && middle < found.EndSeconds
    select (written, found);

Piece OnKeyboard(string temperament, int semitones)
{
    var keyboard = new Keyboard(Temperaments.Find(temperament)!, a4Hz: 440);
    return Piece.Of(score.Notes.Select(note => note with { FrequencyHz = keyboard.KeyHz(Key(note) + semitones)!.Value }));
}

Sound Render(Piece piece)
{
    var mix = new float[(int)((piece.Notes.Max(note => note.EndSeconds) + 0.1) * SampleRate)];
    foreach (var note in piece.Notes)
    {
        var tone = Sound.Of(Chord.FromHz(note.FrequencyHz), settings.Timbre, note.EndSeconds - note.StartSeconds, SampleRate);
        int start = (int)(note.StartSeconds * SampleRate);
        foreach (var (n, sample) in tone.Signal.Normalise(peak: 0.2).ToArray().Index())
            mix[start + n] += sample;
    }

    return Sound.Of(Signal.FromSamples(mix, SampleRate));
}

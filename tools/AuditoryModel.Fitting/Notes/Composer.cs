namespace AuditoryModel.Fitting;

/// <summary>A note to be played: its times in seconds, its key, and its level against the others.</summary>
internal sealed record Stroke(double Start, double End, double Midi, double Db);

internal sealed record Part(Instrument Instrument, List<Stroke> Strokes);

/// <summary>Makes up a few seconds of music by chance, in the textures that music has.</summary>
internal sealed class Composer(ILookup<InstrumentKind, Instrument> orchestra, Random random)
{
    public const double Seconds = 5;

    private static readonly int[][] Qualities =
    [
        [0, 4, 7], [0, 4, 7], [0, 4, 7], [0, 3, 7], [0, 3, 7], [0, 4, 7, 10], [0, 3, 7, 10], [0, 4, 7, 11], [0, 3, 6], [0, 5, 7],
        [0, 3, 6, 9], [0, 2, 4, 7], [0, 7],
    ];

    private static readonly int[] OpenStrings = [40, 45, 50, 55, 59, 64];

    public List<Part> Compose()
    {
        List<Part> parts = random.NextDouble() switch
        {
            < 0.35 => Ensemble(random.OneOf([2, 3, 3, 4, 4, 4, 4, 5, 6])),
            < 0.57 => [Keyboard()],
            < 0.67 => [Guitar()],
            < 0.86 => [LoneChords()],
            < 0.91 => Ensemble(1),
            < 0.96 => [random.Chance(0.5) ? Keyboard() : Guitar(), .. Ensemble(1)],
            _ => [],
        };
        if (random.Chance(parts.Count == 0 ? 0.75 : 0.06))
            parts.Add(Drums());
        return parts;
    }

    private Instrument Pick(InstrumentKind kind, double low, double high)
    {
        var all = orchestra[kind].ToList();
        var fitting = all.FindAll(instrument => instrument.LowestMidi <= low && instrument.HighestMidi >= high);
        return random.OneOf(fitting.Count > 0 ? fitting : all);
    }

    /// <summary>Chords as pitch classes with the root first, each with its span.</summary>
    private List<(double Start, double End, int[] Classes)> Harmony(double beat)
    {
        var chords = new List<(double, double, int[])>();
        bool isAtonal = random.Chance(0.15);
        int root = random.Next(12);
        for (double start = random.Between(-0.6, 0.4); start < Seconds;)
        {
            double end = start + Math.Min(2.2, beat * random.OneOf([1, 1, 1, 2]));
            root += random.OneOf([0, 2, 5, 5, 7, 7, 9, 10, 4, 3, 1]);
            int[] steps = isAtonal ? random.GetItems([.. Enumerable.Range(0, 12)], 5) : random.OneOf(Qualities);
            chords.Add((start, end, Array.ConvertAll(steps, step => (root + step) % 12)));
            start = end + (random.Chance(0.07) ? random.Between(0.1, 1) : 0);
        }

        return chords;
    }

    private int Near(int[] classes, double midi, double spread)
    {
        double aim = midi + random.Normal(spread);
        return Enumerable.Range((int)aim - 7, 15).Where(key => classes.Contains(key % 12)).MinBy(key => Math.Abs(key - aim));
    }

    private List<Part> Ensemble(int voices)
    {
        var harmony = Harmony(random.Scale(voices == 1 ? 0.15 : 0.3, 1.3));
        double lowest = voices == 1 ? random.Between(32, 96) : random.Chance(0.8) ? random.Between(42, 56) : random.Between(30, 70);
        double spacing = random.Between(4, 10) * Math.Min(1, 4.0 / voices);
        var shared = random.Chance(0.3) ? Pick(InstrumentKind.Sustained, lowest, lowest + spacing * (voices - 1)) : null;
        double jitter = random.Between(0, 0.04);
        double balanceDb = random.Between(1, 5);
        var parts = new List<Part>();
        for (int voice = 0; voice < voices; voice++)
        {
            double centre = lowest + voice * spacing;
            var kind = random.Chance(0.9) ? InstrumentKind.Sustained : InstrumentKind.Struck;
            double db = random.Normal(balanceDb);
            double gap = random.Chance(0.7) ? random.Between(-0.01, 0.03) : random.Between(0.03, 0.12);
            var strokes = new List<Stroke>();
            foreach (var (start, end, classes) in harmony.Where(_ => !random.Chance(0.05)))
            {
                int key = Near(voice == 0 && random.Chance(0.6) ? classes[..1] : classes, centre, 2.5);
                int notes = random.Chance(0.75) ? 1 : random.OneOf([2, 2, 2, 4]);
                for (int i = 0; i < notes; i++, key += random.OneOf([-2, -2, -1, 1, 2, 2]))
                {
                    double from = double.Lerp(start, end, (double)i / notes) + random.Normal(jitter);
                    double to = Math.Max(from + 0.08, double.Lerp(start, end, (i + 1.0) / notes) - gap);
                    if (strokes is [.., var last] && last.Midi == key && to - last.Start < 2.2 && random.Chance(0.6))
                        strokes[^1] = last with { End = to };
                    else
                        strokes.Add(new(from, to, key, db + random.Normal(2)));
                }
            }

            parts.Add(new(shared ?? Pick(kind, centre - 4, centre + 4), EndedByNext(strokes, _ => 0)));
        }

        return parts;
    }

    private Part Keyboard()
    {
        var instrument = Pick(random.Chance(0.7) ? InstrumentKind.Piano : InstrumentKind.Struck, 40, 80);
        double step = random.Scale(0.07, 0.4);
        var strokes = new List<Stroke>();
        bool hasPedal = random.Chance(0.35);
        double left = random.Between(32, 60);
        double right = Math.Min(100, left + random.Between(10, 36));
        foreach (var (start, end, classes) in Harmony(Math.Min(1.2, step * random.OneOf([2, 4, 4, 6, 8]))))
        {
            Hand(left, random.Between(-5, 1));
            Hand(right, random.Between(-2, 3));

            void Hand(double centre, double db)
            {
                int figure = random.Next(4);
                int size = figure == 0 ? random.Next(1, 5) : figure == 1 ? random.Next(1, 3) : 1;
                double each = figure == 0 ? end - start : figure == 1 ? 2 * step : step;
                int direction = random.OneOf([-1, 1]);
                int key = Near(classes, centre, 3);
                for (double time = start; time < end - 0.03; time += each)
                {
                    key = figure == 3 ? key + direction * random.Next(1, 3) : Near(classes, centre, 5);
                    double stop = hasPedal && figure != 3 ? end : time + each * random.Between(0.7, 1.2);
                    for (int i = 0, tone = key; i < size; i++, tone = random.Chance(0.25) ? tone + 12 : Near(classes, tone + 5, 1))
                        strokes.Add(new(time + random.Normal(0.008), Math.Max(stop, time + 0.08), tone, db + random.Normal(3)));
                }
            }
        }

        return new(instrument, EndedByNext(strokes, stroke => stroke.Midi));
    }

    private Part Guitar()
    {
        var instrument = Pick(random.Chance(0.7) ? InstrumentKind.Guitar : InstrumentKind.Struck, 41, 72);
        double step = random.Scale(0.13, 0.7);
        bool isStrummed = random.Chance(0.7);
        double held = random.Chance(0.75) ? 99 : random.Between(0.4, 0.9);
        var strokes = new List<Stroke>();
        foreach (var (start, end, classes) in Harmony(Math.Min(1.4, step * random.OneOf([2, 4]))))
        {
            int fret = random.Chance(0.5) ? 0 : random.Next(10);
            int[] keys = [.. OpenStrings[random.Next(3)..random.OneOf([5, 6, 6])]
                .Select(open => Enumerable.Range(open + fret, 12).First(key => classes.Contains(key % 12)))];
            for (double time = start; time < end - 0.05; time += step)
            {
                int[] struck = !isStrummed ? [random.OneOf(keys)] : random.Chance(0.6) ? keys : [.. keys.Reverse().Take(random.Next(2, 5))];
                double delay = random.Between(0.002, 0.02);
                double db = random.Normal(2);
                double stop = Math.Min(end, time + Math.Max(0.1, held * step));
                foreach (var (place, key) in struck.Index())
                    strokes.Add(new(time + place * delay, stop, key, db + random.Normal(3)));
            }
        }

        return new(instrument, EndedByNext(strokes, stroke => stroke.Midi));
    }

    private Part LoneChords()
    {
        var kind = random.OneOf([InstrumentKind.Piano, InstrumentKind.Struck, InstrumentKind.Sustained]);
        var instrument = Pick(kind, 55, 72);
        var strokes = new List<Stroke>();
        double balanceDb = random.Between(0, 3);
        for (double start = random.Between(0, 0.3); start < Seconds - 0.4;)
        {
            double end = start + random.Between(0.6, 2.3);
            int size = random.OneOf([1, 1, 2, 2, 3, 3, 3, 4, 4, 4, 5, 6]);
            int span = size < 5 && random.Chance(0.6) ? 12 : 28;
            int bass = size == 1 || random.Chance(0.2)
                ? (int)random.Between(instrument.LowestMidi, instrument.HighestMidi)
                : random.Next(43, 68);
            int[] classes = random.Chance(0.6) ? [.. Enumerable.Range(0, 12)] : random.OneOf(Qualities);
            int[] steps = [.. Enumerable.Range(1, span).Where(step => classes.Contains(step % 12))];
            random.Shuffle(steps);
            foreach (int step in steps.Take(size - 1).Prepend(0))
                strokes.Add(new(start, end, bass + step, random.Normal(balanceDb)));
            start = end + random.Between(0.05, 0.6);
        }

        return new(instrument, strokes);
    }

    private Part Drums()
    {
        double step = random.Scale(0.1, 0.4);
        double db = random.Between(-10, 2);
        var strokes = new List<Stroke>();
        for (double time = 0; time < Seconds; time += step)
        {
            for (int hits = random.Next(3); hits > 0; hits--)
                strokes.Add(new(time, time + 1.5, random.Next(35, 60), db + random.Normal(4)));
        }

        return new(Pick(InstrumentKind.Drums, 0, 0), strokes);
    }

    /// <summary>Ends each note when the next one on the same string or in the same voice starts.</summary>
    private static List<Stroke> EndedByNext(List<Stroke> strokes, Func<Stroke, double> source) =>
    [
        .. strokes.OrderBy(stroke => stroke.Start).GroupBy(source)
            .SelectMany(same => same.Zip(
                same.Skip(1).Select(next => next.Start).Append(double.MaxValue),
                (stroke, next) => stroke with { End = Math.Min(stroke.End, next) }))
            .Where(stroke => stroke.End - stroke.Start > 0.05),
    ];
}

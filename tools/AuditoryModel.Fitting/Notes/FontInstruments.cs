using System.Runtime.InteropServices;

namespace AuditoryModel.Fitting;

/// <summary>The instruments of a General MIDI sound font, as samples of single notes.</summary>
internal static class FontInstruments
{
    private const int TicksPerNote = (int)(NoteSample.Seconds * FluidSynth.TicksPerSecond);
    private const int PauseTicks = FluidSynth.TicksPerSecond / 5;
    private const int DrumChannel = 9;

    /// <summary>
    /// Programs, from 0, with their compasses. The harpsichord, nylon guitar, viola, voice oohs, French horn, English horn
    /// and recorder are kept for <see cref="HeldOutMusic"/>.
    /// </summary>
    private static readonly (InstrumentKind Kind, int Lowest, int Highest, int[] Programs)[] Compasses =
    [
        (InstrumentKind.Piano, 21, 108, [0, 0, 0, 1, 1, 2, 3]),
        (InstrumentKind.Guitar, 40, 84, [25, 25, 25, 26, 27, 28]),
        (InstrumentKind.Struck, 33, 96, [4, 5, 7, 15, 45, 46]),
        (InstrumentKind.Struck, 53, 105, [8, 9, 10, 11, 12, 13]),
        (InstrumentKind.Struck, 24, 60, [32, 33, 34, 35, 36]),
        (InstrumentKind.Struck, 48, 84, [104, 105, 106, 107]),
        (InstrumentKind.Sustained, 30, 96, [16, 19, 20, 21, 23, 44, 48, 49, 50, 61, 62, 80, 81]),
        (InstrumentKind.Sustained, 55, 100, [40, 40, 40, 110, 22, 73, 73, 75, 77, 79]),
        (InstrumentKind.Sustained, 36, 76, [42, 42, 57, 57, 66, 66, 67, 70, 70, 70]),
        (InstrumentKind.Sustained, 24, 58, [43, 58]),
        (InstrumentKind.Sustained, 40, 84, [29, 52, 52, 54]),
        (InstrumentKind.Sustained, 50, 89, [56, 56, 59, 64, 65, 65, 68, 68, 71, 71, 71, 111]),
        (InstrumentKind.Sustained, 72, 108, [72, 78]),
        (InstrumentKind.Drums, 35, 59, [0, 8, 16, 32, 40]),
    ];

    /// <summary>A program that is listed twice is played on other keys, and with another force.</summary>
    public static List<Instrument> Render(string font, Random random)
    {
        var plans = Compasses.SelectMany(compass => compass.Programs.Select(program => (
            compass.Kind, Program: program, Velocity: random.Next(45, 125), Keys: Keys(compass, random)))).ToList();
        List<byte> events = [];
        foreach (var (kind, program, velocity, keys) in plans)
        {
            int channel = kind == InstrumentKind.Drums ? DrumChannel : 0;
            events.AddRange([0, (byte)(0xC0 + channel), (byte)program]);
            foreach (int key in keys)
            {
                events.AddRange([0, (byte)(0x90 + channel), (byte)key, (byte)velocity]);
                events.AddRange([.. FluidSynth.Wait(TicksPerNote), (byte)(0xB0 + channel), 120, 0]);
                events.AddRange([.. FluidSynth.Wait(PauseTicks), (byte)(0x80 + channel), (byte)key, 0]);
            }
        }

        float[] stereo = FluidSynth.Play(events, font, NoteSample.RateHz);
        var instruments = new List<Instrument>();
        int played = 0;
        foreach (var (kind, _, _, keys) in plans)
        {
            NoteSample[] notes = [.. keys
                .Select(key => NoteSample.Of(key, Cut(stereo, played++)))
                .Select(note => note is null || kind == InstrumentKind.Drums ? note : Tuned(note))
                .OfType<NoteSample>()];
            if (2 * notes.Length > keys.Length)
                instruments.Add(new(kind, notes));
        }

        return instruments;
    }

    private static int[] Keys((InstrumentKind Kind, int Lowest, int Highest, int[] Programs) compass, Random random)
    {
        int step = compass.Kind == InstrumentKind.Drums ? 1 : 3;
        int first = compass.Lowest + random.Next(step);
        return [.. Enumerable.Range(0, (compass.Highest - first) / step + 1).Select(place => first + place * step)];
    }

    private static float[] Cut(float[] stereo, int place)
    {
        long start = (long)place * (TicksPerNote + PauseTicks) * NoteSample.RateHz / FluidSynth.TicksPerSecond;
        var frames = MemoryMarshal.Cast<float, (float Left, float Right)>(stereo).Slice((int)start, NoteSample.Length);
        var mono = new float[NoteSample.Length];
        for (int n = 0; n < mono.Length; n++)
            mono[n] = frames[n].Left + frames[n].Right;
        return mono;
    }

    /// <summary>The note at its true pitch; null if it sounds in another octave than its key, as some organ stops do.</summary>
    private static NoteSample? Tuned(NoteSample note)
    {
        float[] samples = Signal.FromSamples(note.Samples, NoteSample.RateHz).Resample(PitchGrid.RateHz).ToArray();
        var spectrum = new PeakSpectrum(4096);
        spectrum.Load(samples, 2100);
        var peaks = new FramePeaks();
        spectrum.FindPeaks(-80, peaks.Long);
        peaks.Short.AddRange(peaks.Long);
        double hz = PitchGrid.HzOfMidi(note.Midi);
        double strongestDb = peaks.Long.Select(peak => peak.LevelDb).DefaultIfEmpty().Max();
        bool hasOddHarmonics = Math.Max(LevelDb(1), LevelDb(3)) > strongestDb - 22;
        bool hasLowerOctave = note.Midi < 90 && Math.Max(LevelDb(0.5), LevelDb(1.5)) > strongestDb - 16;
        return hasOddHarmonics && !hasLowerOctave ? note with { Midi = PitchGrid.MidiOfHz(peaks.Fit(hz).Hz) } : null;

        double LevelDb(double ratio) =>
            peaks.Long.Where(peak => Math.Abs(peak.Hz / (ratio * hz) - 1) < 0.03).Select(peak => peak.LevelDb).Append(-200).Max();
    }
}

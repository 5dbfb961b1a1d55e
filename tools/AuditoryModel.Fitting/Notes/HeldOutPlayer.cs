using AuditoryModel.IO;

namespace AuditoryModel.Fitting;

/// <summary>Plays the notes of <see cref="HeldOutMusic"/> through fluidsynth, or on the recorded notes of a piano.</summary>
internal sealed class HeldOutPlayer(string fontPath, string pianoFolder, double seconds)
{
    /// <summary>Stands in for a program on the notes of the percussion channel.</summary>
    public const int DrumKit = -1;

    private const int DrumChannel = 9;
    private const byte PitchBend = 0xE0;
    private const int ReverbSend = 91;
    private const double BendRangeCents = 200;
    private const double BendStepSeconds = 0.005;
    private const double DamperSeconds = 0.02;

    private readonly Dictionary<int, float[]> pianoNotes = [];

    public float[] PlayPiano(PlayedNote[] notes)
    {
        var mix = new float[ModelRate.Samples(seconds)];
        foreach (var note in notes)
        {
            if (!pianoNotes.TryGetValue(note.Key, out float[]? samples))
                samples = pianoNotes[note.Key] = RepitchNearest(note.Key);
            int start = (int)(note.StartSeconds * ModelRate.Hz);
            double gain = Math.Pow(note.Velocity / 127.0, 2);
            for (int n = 0; n < Math.Min(samples.Length, mix.Length - start); n++)
            {
                double dampedSeconds = Math.Max(0, (double)(start + n) / ModelRate.Hz - note.EndSeconds);
                mix[start + n] += (float)(gain * Math.Exp(-dampedSeconds / DamperSeconds) * samples[n]);
            }
        }

        return mix;
    }

    public float[] PlayFont(PlayedNote[] notes, bool inHall)
    {
        float[] stereo = FluidSynth.Play(Events(notes), fontPath, ModelRate.Hz, inHall);
        var mono = new float[ModelRate.Samples(seconds)];
        for (int n = 0; n < Math.Min(mono.Length, stereo.Length / 2); n++)
            mono[n] = stereo[2 * n] + stereo[2 * n + 1];
        return mono;
    }

    private float[] RepitchNearest(int key)
    {
        var nearest = Directory.GetFiles(pianoFolder, "*.wav")
            .Select(path => (Path: path, Key: KeyOf(Path.GetFileNameWithoutExtension(path))))
            .MinBy(file => (Math.Abs(file.Key - key), file.Key));
        var recording = AudioFile.Read(nearest.Path).Signal;
        int playedRate = (int)Math.Round(recording.SampleRate * Cents.ToRatio(100 * (key - nearest.Key)));
        return Signal.FromSamples(recording.ToArray(), playedRate).Resample(ModelRate.Hz).ToArray();
    }

    /// <summary>The files are named for their notes, with s for a sharp.</summary>
    private static int KeyOf(string name) => Note.TryParse(name.Replace('s', '#'), out var note)
        ? note.Midi
        : throw new BadInputException($"the piano recording {name} is not named for a note");

    private List<byte> Events(PlayedNote[] notes)
    {
        // An empty text keeps the synthesiser playing to the end.
        var messages = notes.SelectMany(Messages).Append((Seconds: seconds, Bytes: [MidiMessage.Meta, 1, 0]));
        List<byte> track = [];
        int now = 0;
        foreach (var message in messages.OrderBy(message => message.Seconds))
        {
            int wait = (int)Math.Round(message.Seconds * FluidSynth.TicksPerSecond) - now;
            track.AddRange([.. FluidSynth.Wait(wait), .. message.Bytes]);
            now += wait;
        }

        return track;
    }

    /// <summary>Notes take the melodic channels in turn, so that each bends on its own.</summary>
    private static IEnumerable<(double Seconds, byte[] Bytes)> Messages(PlayedNote note, int index)
    {
        int channel = note.Program == DrumKit ? DrumChannel : (DrumChannel + 1 + index % 15) % 16;
        yield return (note.StartSeconds, Message(MidiMessage.Program, Math.Max(note.Program, 0)));
        yield return (note.StartSeconds, Message(MidiMessage.Controller, ReverbSend, 127));
        for (double time = note.StartSeconds; time < note.EndSeconds; time += BendStepSeconds)
        {
            double cents = note.DetuneCents + note.VibratoCents * Math.Sin(2 * Math.PI * note.VibratoHz * time);
            int bend = (int)Math.Round(8192 * (1 + cents / BendRangeCents));
            yield return (time, Message(PitchBend, bend & 0x7F, bend >> 7));
        }

        yield return (note.StartSeconds, Message(MidiMessage.NoteOn, note.Key, note.Velocity));
        yield return (note.EndSeconds, Message(MidiMessage.NoteOff, note.Key, 0));

        byte[] Message(byte command, params int[] data) => [(byte)(command | channel), .. data.Select(value => (byte)value)];
    }

    internal sealed record PlayedNote(double StartSeconds, double EndSeconds, int Key, int Program = 0)
    {
        public int Velocity { get; init; } = 85;

        public double DetuneCents { get; init; }

        /// <summary>The swing to either side of the note's pitch.</summary>
        public double VibratoCents { get; init; }

        public double VibratoHz { get; init; }
    }
}

using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace AuditoryModel.Fitting;

/// <summary>Plays chords on the instruments of a General MIDI sound font, through fluidsynth and its default font.</summary>
internal static class GeneralMidi
{
    private const int Semitones = 11;
    private const int TicksPerSecond = 100;
    private const int PauseTicks = 20;
    private const int NoteSpacing = ModelRate.Hz * (TicksPerSecond + PauseTicks) / TicksPerSecond;

    /// <summary>
    /// From 0: pianos, organs, guitars, basses, strings, voices, brass, reeds, pipes, and the plucked and sustained folk
    /// instruments. Timpani and the orchestra hit are left out.
    /// </summary>
    public static int[] Programs { get; } =
        [.. Enumerable.Range(0, 8), .. Enumerable.Range(16, 64).Except([47, 55]), 104, 105, 106, 107, 109, 110, 111];

    /// <summary>For each model, the margins of all orderings on one instrument. A chord is the sum of its notes.</summary>
    public static double[][] Margins(int program, Model[] models)
    {
        float[] notes = Render(program);
        int[] playable = [.. Enumerable.Range(0, PleasantnessChecks.Roots.Length).Where(root => IsInCompass(notes, root))];
        return Array.ConvertAll(models, model => playable.SelectMany(root =>
            PleasantnessChecks.Margins(chord => model.Measure(Mix(notes, root, chord)))).ToArray());
    }

    /// <summary>A font leaves the notes beyond an instrument's compass silent.</summary>
    private static bool IsInCompass(float[] stereo, int rootIndex) => Enumerable.Range(0, Semitones).All(step =>
        SampleStatistics.Of(stereo.AsSpan(Start(rootIndex, step) + ModelRate.Hz / 10, ModelRate.Hz)).Swing > 1e-5);

    private static int Start(int rootIndex, int step) => 2 * (rootIndex * Semitones + step) * NoteSpacing;

    private static Sound Mix(float[] stereo, int rootIndex, int[] chord)
    {
        var samples = new float[ModelRate.Hz];
        foreach (int step in chord)
        {
            int start = Start(rootIndex, step);
            for (int n = 0; n < samples.Length; n++)
                samples[n] += stereo[start + 2 * n] + stereo[start + 2 * n + 1];
        }

        return Sound.Of(Signal.FromSamples(samples, ModelRate.Hz));
    }

    private static float[] Render(int program)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            string score = Path.Combine(folder.FullName, "notes.mid");
            string audio = Path.Combine(folder.FullName, "notes.raw");
            File.WriteAllBytes(score, Score(program));
            using var synthesiser = Process.Start("fluidsynth", [
                "-niq", "-R0", "-C0", "-o", "synth.dynamic-sample-loading=1", "-r", "44100", "-T", "raw", "-O", "float",
                "-F", audio, score]);
            synthesiser.WaitForExit();
            if (synthesiser.ExitCode != 0)
                throw new BadInputException("fluidsynth failed; it needs a General MIDI sound font as its default");
            return MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(audio)).ToArray();
        }
        catch (Win32Exception)
        {
            throw new BadInputException("the General MIDI check needs fluidsynth and a sound font, such as FluidR3");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>A MIDI file with each note for a second, after which all sound is cut off.</summary>
    private static byte[] Score(int program)
    {
        List<byte> events = [0, 0xC0, (byte)program];
        foreach (int note in PleasantnessChecks.Roots.SelectMany(root => Enumerable.Range(root, Semitones)))
        {
            events.AddRange([0, 0x90, (byte)note, 90]);
            events.AddRange([TicksPerSecond, 0x80, (byte)note, 0]);
            events.AddRange([0, 0xB0, 120, 0]);
            events.AddRange([PauseTicks, 0xB0, 7, 100]);
        }

        events.AddRange([0, 0xFF, 0x2F, 0]);
        var length = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(length, events.Count);
        return [.. "MThd"u8, 0, 0, 0, 6, 0, 0, 0, 1, 0, TicksPerSecond / 2, .. "MTrk"u8, .. length, .. events];
    }
}

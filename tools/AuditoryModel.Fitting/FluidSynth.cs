using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace AuditoryModel.Fitting;

/// <summary>Plays MIDI events through the fluidsynth program.</summary>
internal static class FluidSynth
{
    public const int TicksPerSecond = 1000;

    /// <summary>A reverberation time of about 2 s.</summary>
    private static readonly string[] Hall =
    [
        "-R1", "-o", "synth.reverb.room-size=0.57", "-o", "synth.reverb.damp=0.3", "-o", "synth.reverb.level=0.7",
        "-o", "synth.reverb.width=1",
    ];

    /// <summary>The bytes of a delay of up to 16 s.</summary>
    public static byte[] Wait(int ticks) => [(byte)(0x80 | ticks >> 7), (byte)(ticks & 0x7F)];

    /// <summary>Interleaved stereo. Each event starts with its delay in ticks. A null font is the program's default.</summary>
    public static float[] Play(List<byte> events, string? font, int rateHz, bool inHall = false)
    {
        if (font is not null && !File.Exists(font))
            throw new BadInputException($"{font}: no such sound font");
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            string score = Path.Combine(folder.FullName, "notes.mid");
            string audio = Path.Combine(folder.FullName, "notes.raw");
            File.WriteAllBytes(score, MidiFile([.. events, 0, 0xFF, 0x2F, 0]));
            string[] inputs = font is null ? [score] : [font, score];
            string[] room = inHall ? Hall : ["-R0"];
            using var synthesiser = Process.Start("fluidsynth", [
                "-niq", .. room, "-C0", "-o", "synth.dynamic-sample-loading=1", "-r", Invariant($"{rateHz}"), "-T", "raw",
                "-O", "float", "-F", audio, .. inputs]);
            synthesiser.WaitForExit();
            if (synthesiser.ExitCode != 0)
                throw new BadInputException("fluidsynth failed; it needs a General MIDI sound font");
            using var stream = File.OpenRead(audio);
            var samples = new float[stream.Length / sizeof(float)];
            stream.ReadExactly(MemoryMarshal.AsBytes(samples.AsSpan()));
            return samples;
        }
        catch (Win32Exception)
        {
            throw new BadInputException("this needs fluidsynth and a General MIDI sound font, such as FluidR3");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static byte[] MidiFile(byte[] track)
    {
        var length = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(length, track.Length);

        // At the default tempo a beat lasts half a second.
        const int Division = TicksPerSecond / 2;
        return [.. "MThd"u8, 0, 0, 0, 6, 0, 0, 0, 1, Division >> 8, Division & 0xFF, .. "MTrk"u8, .. length, .. track];
    }
}

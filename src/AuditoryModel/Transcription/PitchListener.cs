using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>A pitch that may be sounding in a frame.</summary>
/// <param name="Frame">The frame.</param>
/// <param name="Midi">Its exact pitch.</param>
/// <param name="Sounding">The probability that a note sounds there.</param>
/// <param name="Onset">The probability that one starts there.</param>
/// <param name="Power">The power of its harmonics.</param>
internal readonly record struct HeardPitch(int Frame, float Midi, float Sounding, float Onset, float Power)
{
    /// <summary>Set by the <see cref="NoteTracker"/>.</summary>
    public bool IsSure { get; init; }
}

/// <summary>Hears the pitches in one stretch of sound at a time, with buffers of its own.</summary>
internal sealed class PitchListener(NoteNetwork network)
{
    /// <summary>The peaks of a frame wait for its scores, which trail by the network's reach.</summary>
    private const int KeptFrames = 16;

    /// <summary>The log odds below which a pitch is of no use to a note, even as a bridge: 12 %.</summary>
    private const float LeastScore = -2;

    private readonly PitchMaps maps = new();
    private readonly Planes[] planes = network.RollingBuffers();
    private readonly FramePeaks[] peaks = [.. Enumerable.Range(0, KeptFrames).Select(_ => new FramePeaks())];

    /// <summary>The pitches of some frames, in order.</summary>
    /// <param name="pressure">As <see cref="PitchMaps.Start"/> takes it, with the network's reach around the frames.</param>
    /// <param name="firstFrame">The number of the first frame.</param>
    /// <param name="frames">How many there are.</param>
    public List<HeardPitch> Hear(ReadOnlyMemory<float> pressure, int firstFrame, int frames)
    {
        var heard = new List<HeardPitch>();
        int reach = network.Reach;
        maps.Start(pressure);
        for (int newest = 0; newest < frames + 2 * reach; newest++)
        {
            Job.ThrowIfCancelled();
            maps.Read(newest, planes[0].Frame(newest), peaks[newest % KeptFrames]);

            // Each layer trails the one before by its reach, and starts once it has all that it reads.
            int lag = 0;
            for (int l = 0; l < network.Layers.Length; l++)
            {
                lag += network.Layers[l].Reach;
                if (newest >= 2 * lag)
                    network.Layers[l].Apply(VectorWidths.Best, planes[l], newest - lag, planes[l + 1].Frame(newest - lag));
            }

            int scored = newest - reach;
            if (scored >= reach)
                Pick(planes[^1].Frame(scored), peaks[scored % KeptFrames], firstFrame + scored - reach, heard);
        }

        return heard;
    }

    [MethodImpl(Jit.Kernel)]
    private static void Pick(ReadOnlySpan<float> scores, FramePeaks peaks, int frame, List<HeardPitch> heard)
    {
        int first = heard.Count;
        for (int bin = 0; bin < PitchGrid.NoteBins; bin++)
        {
            float score = scores[bin * Layer.Channels + NoteNetwork.Sounding];
            if (score < LeastScore)
                continue;
            float centre = Probability(scores, bin, NoteNetwork.Sounding);
            float below = Probability(scores, bin - 1, NoteNetwork.Sounding);
            float above = Probability(scores, bin + 1, NoteNetwork.Sounding);
            if (centre <= below || centre < above)
                continue;
            double roughMidi = PitchGrid.MidiOfBin(bin + (above - below) / (below + centre + above));
            var (hz, power) = peaks.Fit(PitchGrid.HzOfMidi(roughMidi));
            heard.Add(
                new(frame, (float)PitchGrid.MidiOfHz(hz), centre, Probability(scores, bin, NoteNetwork.Onset), (float)power));
        }

        for (int i = heard.Count - 1; i >= first; i--)
        {
            if (IsCommonRoot(heard[i], CollectionsMarshal.AsSpan(heard)[(i + 1)..], peaks))
                heard.RemoveAt(i);
        }
    }

    /// <summary>The notes of a just chord are harmonics of a root an octave below one of them, which nobody plays.</summary>
    private static bool IsCommonRoot(HeardPitch pitch, ReadOnlySpan<HeardPitch> higher, FramePeaks peaks)
    {
        foreach (var other in higher)
        {
            if (other.Sounding > pitch.Sounding && Math.Abs(other.Midi - pitch.Midi - 12) < 0.5f)
                return peaks.Lacks(PitchGrid.HzOfMidi(pitch.Midi), pitch.Power);
        }

        return false;
    }

    private static float Probability(ReadOnlySpan<float> scores, int bin, int channel) =>
        bin is >= 0 and < PitchGrid.NoteBins ? 1 / (1 + MathF.Exp(-scores[bin * Layer.Channels + channel])) : 0;
}

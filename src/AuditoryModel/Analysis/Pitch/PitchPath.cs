using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>A period that a frame may have.</summary>
/// <param name="Lag">In samples at the model's rate.</param>
/// <param name="Height">The summary's height there; for "no pitch", its height at the best period.</param>
/// <param name="Strength">What a path gains by taking it.</param>
internal readonly record struct PitchCandidate(double Lag, double Height, double Strength)
{
    public static PitchCandidate Unused => new(1, 0, double.NegativeInfinity);
}

/// <summary>
/// Chooses among each frame's periods, and silence, by the Viterbi path with a fixed look-ahead, so that a moment's doubt
/// does not make the pitch jump an octave. The kinds of cost follow Boersma (1993).
/// </summary>
internal sealed class PitchPath(double hopSeconds, int lookahead, PitchConstants constants)
{
    /// <summary>The candidates of a frame. The first is always "no pitch".</summary>
    public const int States = 8;

    private readonly double jumpCost = constants.JumpCostPerOctave * 0.01 / hopSeconds;
    private readonly double changeCost = constants.VoicingChangeCost * 0.01 / hopSeconds;
    private readonly Node[] nodes = new Node[(lookahead + 2) * States];
    private int bestState;

    /// <summary>Frames added so far.</summary>
    public long Count { get; private set; }

    /// <summary>Adds a frame of <see cref="States"/> candidates.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Add(ReadOnlySpan<PitchCandidate> candidates)
    {
        var now = Frame(Count);
        var before = Frame(Count + lookahead + 1);
        double offset = before[bestState].Score;
        for (int state = 0; state < States; state++)
        {
            double octaves = Math.Log2(candidates[state].Lag);
            double best = double.NegativeInfinity;
            int from = 0;
            for (int earlier = 0; earlier < States; earlier++)
            {
                double score = before[earlier].Score - Cost(state, earlier, octaves - before[earlier].Octaves);
                if (score > best)
                {
                    best = score;
                    from = earlier;
                }
            }

            now[state] = new(octaves, candidates[state].Height, best - offset + candidates[state].Strength, from);
        }

        bestState = 0;
        for (int state = 1; state < States; state++)
            bestState = now[state].Score > now[bestState].Score ? state : bestState;
        Count++;
    }

    /// <summary>The pitch of one of the latest frames, on the best path so far.</summary>
    public (double? Hz, double Strength) PitchAt(long frame)
    {
        int state = bestState;
        for (long later = Count - 1; later > frame; later--)
            state = Frame(later)[state].From;
        var node = Frame(frame)[state];
        return (state > 0 ? ModelRate.Hz / double.Exp2(node.Octaves) : null, Math.Clamp(node.Height, 0, 1));
    }

    [MethodImpl(Jit.Inline)]
    private double Cost(int state, int earlier, double octaves)
    {
        if (Count == 0 || state + earlier == 0)
            return 0;
        return state == 0 || earlier == 0 ? changeCost : jumpCost * Math.Abs(octaves);
    }

    private Span<Node> Frame(long frame) => nodes.AsSpan((int)(frame % (lookahead + 2)) * States, States);

    private readonly record struct Node(double Octaves, double Height, double Score, int From);
}

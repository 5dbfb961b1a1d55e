namespace AuditoryModel;

/// <summary>
/// Chooses among each frame's periods, and silence, by the Viterbi path with a fixed look-ahead, so that a moment's doubt
/// does not make the pitch jump an octave. The costs follow Boersma (1993), and are per 10 ms.
/// </summary>
internal sealed class PitchPath(double hopSeconds, int lookahead)
{
    /// <summary>The candidates of a frame. The first is always "no pitch".</summary>
    public const int States = 8;

    private const double JumpCostPerOctave = 0.6, VoicingChangeCost = 0.14;
    private readonly double costScale = 0.01 / hopSeconds;
    private readonly double[] hz = new double[(lookahead + 2) * States], scores = new double[(lookahead + 2) * States];
    private readonly int[] from = new int[(lookahead + 2) * States];

    /// <summary>Frames added so far.</summary>
    public long Count { get; private set; }

    /// <summary>Adds a frame of <see cref="States"/> candidates; an unused one has a strength of minus infinity.</summary>
    public void Add(ReadOnlySpan<(double Hz, double Strength)> candidates)
    {
        int now = Slot(Count), before = Slot(Count + lookahead + 1);
        double top = double.NegativeInfinity;
        for (int state = 0; state < States; state++)
        {
            double best = Count == 0 ? 0 : double.NegativeInfinity;
            for (int earlier = 0; Count > 0 && earlier < States; earlier++)
            {
                double cost = (state == 0) != (earlier == 0) ? VoicingChangeCost
                    : state == 0 ? 0
                    : JumpCostPerOctave * Math.Abs(Math.Log2(candidates[state].Hz / hz[before + earlier]));
                if (scores[before + earlier] - costScale * cost > best)
                    (best, from[now + state]) = (scores[before + earlier] - costScale * cost, earlier);
            }

            (hz[now + state], scores[now + state]) = (candidates[state].Hz, best + candidates[state].Strength);
            top = Math.Max(top, scores[now + state]);
        }

        foreach (ref double score in scores.AsSpan(now, States))
            score -= top;
        Count++;
    }

    /// <summary>The pitch of one of the latest frames, on the best path so far.</summary>
    public double? PitchAt(long frame)
    {
        int state = scores.AsSpan(Slot(Count - 1), States).IndexOf(0.0);
        for (long later = Count - 1; later > frame && state >= 0; later--)
            state = from[Slot(later) + state];
        return state > 0 ? hz[Slot(frame) + state] : null;
    }

    private int Slot(long frame) => (int)(frame % (lookahead + 2)) * States;
}

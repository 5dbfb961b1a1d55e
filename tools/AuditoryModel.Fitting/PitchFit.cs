using System.Reflection;

namespace AuditoryModel.Fitting;

/// <summary>
/// Chooses <see cref="PitchConstants"/> one at a time, on half of the speech at three levels of noise, on a sung melody, on
/// piano notes, and on synthetic sounds whose pitch, or lack of one, is known.
/// </summary>
internal sealed class PitchFit(PitchData data)
{
    /// <summary>A step must gain this much, so that the constants do not chase single frames.</summary>
    private const double LeastGain = 0.002;

    private readonly LabelledRecording[][] speech = [.. PitchData.NoisesDb.Select(db => data.Speech(heldOut: false, db))];
    private readonly LabelledRecording[] piano = data.Piano();
    private readonly LabelledRecording[] synthetic = SyntheticPitches.All();

    public PitchConstants Fit(PitchConstants start, Action<string> log)
    {
        var best = start;
        double bestScore = Score(best, log);
        foreach (double factor in (double[])[1.4, 1.15])
        {
            foreach (var constant in typeof(PitchConstants).GetProperties(BindingFlags.Public | BindingFlags.Instance))
            {
                foreach (double step in (double[])[factor, 1 / factor])
                {
                    var trial = best with { };
                    constant.SetValue(trial, TwoFigures(step * (double)constant.GetValue(best)!));
                    double score = Score(trial, _ => { });
                    if (score < bestScore + LeastGain)
                        continue;
                    best = trial;
                    bestScore = score;
                    break;
                }
            }

            log(best.ToString());
            Score(best, log);
        }

        return best;
    }

    public double Score(PitchConstants constants, Action<string> log)
    {
        PitchScore[] spoken = Array.ConvertAll(speech, recordings => PitchData.Score(recordings, constants));
        var sung = PitchData.Score([data.Song], constants, hopSeconds: 0.01);
        var known = PitchData.Score(synthetic, constants, hopSeconds: 0.01);
        var struck = PitchData.Score(piano, constants, hopSeconds: 0.01);
        log($"speech {string.Join(", ", spoken)}; song {sung}; piano {struck}; synthetic {known}");

        // Heavy noise is the rarest case, and counts least.
        return 2 * Both(spoken[0]) + 1.5 * Both(spoken[1]) + 0.3 * Both(spoken[2]) + 3 * sung.Pitch + 0.5 * sung.Voicing
            + 0.5 * struck.Pitch + Both(known);

        static double Both(PitchScore score) => score.Pitch + score.Voicing;
    }

    private static double TwoFigures(double value) =>
        double.Parse(Invariant($"{value:G2}"), System.Globalization.CultureInfo.InvariantCulture);
}

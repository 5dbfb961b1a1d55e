using System.Reflection;

namespace AuditoryModel.Fitting;

/// <summary>
/// Chooses <see cref="PitchConstants"/> one at a time, on half of the speech at three levels of noise, on a sung melody, and on
/// synthetic sounds whose pitch, or lack of one, is known.
/// </summary>
internal sealed class PitchFit(PitchData data)
{
    /// <summary>A step must gain this much, so that the constants do not chase single frames.</summary>
    private const double LeastGain = 0.002;

    private readonly LabelledRecording[][] speech = [.. PitchData.NoisesDb.Select(db => data.Speech(heldOut: false, db))];
    private readonly LabelledRecording[] synthetic = SyntheticPitches.All();

    public PitchConstants Fit(PitchConstants start, Action<string> log)
    {
        var best = start;
        double bestScore = Score(best, log);
        foreach (double factor in (double[])[2, 1.5, 1.25])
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
        log($"speech {string.Join(", ", spoken)}; song {sung}; synthetic {known}");

        // Voicing errs less often than pitch, and counts more. Heavy noise is the rarest case, and counts least.
        return 1.5 * (spoken[0].Pitch + 2 * spoken[0].Voicing) + spoken[1].Pitch + 2 * spoken[1].Voicing
            + 0.3 * (spoken[2].Pitch + 2 * spoken[2].Voicing) + 3 * sung.Pitch + 0.5 * sung.Voicing + known.Pitch + known.Voicing;
    }

    private static double TwoFigures(double value) => double.Parse(Invariant($"{value:G2}"), System.Globalization.CultureInfo.InvariantCulture);
}

using System.Text.Json.Nodes;

namespace AuditoryModel.Plots;

/// <summary>The numbers behind the page of intervals.</summary>
internal static class IntervalData
{
    private const int MostSteps = 2500;

    // What a phone can play at once, and what its lowest usual sample rate can carry.
    private const int MostPartials = 120;
    private const double HighestHz = 20_000;

    public static JsonObject Of(Sweep sweep, IReadOnlyList<Model> models)
    {
        var steps = sweep.Steps();
        if (steps.Count > MostSteps)
        {
            throw new BadInputException(Invariant(
                $"a report holds at most {MostSteps} steps, not {steps.Count}; use a larger step"));
        }

        // The pure intervals lie between the steps, and are the ones most worth hearing.
        double[] cents = [.. IntervalNames.Between(sweep.FromCents, sweep.ToCents).Concat(steps)
            .DistinctBy(c => Math.Round(c, 2) + 0.0).Order()];
        var sc = models.OfType<SensoryConsonance>().FirstOrDefault() ?? Models.SensoryConsonance;
        return new()
        {
            ["baseHz"] = sweep.BaseHz,
            ["beatRatesHz"] = ReportJson.Numbers(BeatSpectrum.Of(sweep.SoundAt(cents[0]), sc.Cochlea).RatesHz.Skip(1), 2),
            ["beatBandHz"] = ReportJson.Numbers([sc.LowHz, sc.HighHz]),
            ["points"] = ReportJson.Array(Cores.Map(cents, interval => Point(sweep, interval, sc))),
            ["models"] = ReportJson.Array(Whole(Curve.At(sweep, cents, models)).Select(curve =>
            {
                var entry = ReportJson.Model(curve.Model);
                entry["values"] = ReportJson.Numbers(curve.Values);
                return entry;
            })),
        };
    }

    private static IEnumerable<Curve> Whole(IReadOnlyList<Curve> curves)
    {
        var broken = curves.Where(curve => !curve.Values.All(double.IsFinite)).ToList();
        string names = string.Join(", ", broken.Select(curve => curve.Model));
        if (broken.Count > 0)
            Warnings.Give($"left out, as they cannot take every interval: {names}");
        return curves.Except(broken);
    }

    private static JsonObject Point(Sweep sweep, double cents, SensoryConsonance sc)
    {
        var sound = sweep.SoundAt(cents);
        var partials = Spectrum.Partials(sound).Where(p => p.FrequencyHz < HighestHz).OrderByDescending(p => p.Amplitude)
            .Take(MostPartials).ToList();
        if (partials.Count == 0)
        {
            throw new BadInputException(
                $"a report plays partials, and {sweep.Timbre} has none below 20 kHz here; choose another timbre");
        }

        var (name, isNamed) = IntervalNames.Of(cents);
        return new()
        {
            ["cents"] = Math.Round(cents, 3),
            ["upperHz"] = Math.Round(sweep.BaseHz * Cents.ToRatio(cents), 4),
            ["name"] = name,
            ["isNamed"] = isNamed,
            ["hz"] = ReportJson.Numbers(partials.Select(partial => partial.FrequencyHz), 3),
            ["amplitudes"] = ReportJson.Numbers(partials.Select(partial => partial.Amplitude / partials[0].Amplitude), 4),
            ["beatsDb"] = ReportJson.Numbers(EarFigures.BeatLevelsDb(BeatSpectrum.Of(sound, sc.Cochlea), sc), 1),
        };
    }
}

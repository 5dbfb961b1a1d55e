namespace AuditoryModel.Tests;

/// <summary>The pair sums as their papers print them: a double loop over all pairs.</summary>
internal static class PlainPairSums
{
    public static Dictionary<string, Func<Partial[], double>> All { get; } = new()
    {
        ["sethares"] = partials => Sum(partials, (a, b) => Math.Min(a.Amplitude, b.Amplitude) * SetharesCurve(a, b, 0.021, 19)),
        ["vassilakis"] = partials => Sum(partials, (a, b) => Math.Pow(a.Amplitude * b.Amplitude, 0.1) * 0.5
            * Math.Pow(2 * Math.Min(a.Amplitude, b.Amplitude) / (a.Amplitude + b.Amplitude), 3.11)
            * SetharesCurve(a, b, 0.0207, 18.96)),
        ["hutchinson"] = partials =>
            Sum(partials, (a, b) => a.Amplitude * b.Amplitude * HutchinsonCurve(Distance(a, b)))
            / partials.Sum(p => p.Amplitude * p.Amplitude),
        ["marjieh"] = partials => Sum(partials, (a, b) =>
        {
            double y = Distance(a, b), g = HutchinsonCurve(y), slow = y / 0.1;
            return Math.Sqrt(a.Amplitude * b.Amplitude) * (slow < 1
                ? slow * g - 1.5 * (1 - slow) * (1 - Math.Cos(2 * Math.PI * slow))
                : g);
        }) / partials.Sum(p => p.Amplitude),
    };

    private static double Sum(Partial[] partials, Func<Partial, Partial, double> term)
    {
        double sum = 0;
        for (int i = 0; i < partials.Length; i++)
        {
            for (int j = i + 1; j < partials.Length; j++)
                sum += term(partials[i], partials[j]);
        }

        return sum;
    }

    private static double SetharesCurve(Partial a, Partial b, double s1, double s2)
    {
        double x = 0.24 * Math.Abs(a.FrequencyHz - b.FrequencyHz) / (s1 * Math.Min(a.FrequencyHz, b.FrequencyHz) + s2);
        return Math.Exp(-3.5 * x) - Math.Exp(-5.75 * x);
    }

    private static double Distance(Partial a, Partial b) =>
        Math.Abs(a.FrequencyHz - b.FrequencyHz) / (1.72 * Math.Pow((a.FrequencyHz + b.FrequencyHz) / 2, 0.65));

    private static double HutchinsonCurve(double y) => y > 1.2 ? 0 : Math.Pow(4 * y * Math.Exp(1 - 4 * y), 2);
}

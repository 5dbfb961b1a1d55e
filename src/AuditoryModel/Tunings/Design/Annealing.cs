namespace AuditoryModel;

/// <summary>
/// Simulated annealing over the twelve keys' deviations. The cost has a cusp at every pure interval, and many minima.
/// </summary>
internal static class Annealing
{
    private const double Cooling = 1e-5;

    /// <param name="start">A tuning with a finite cost.</param>
    /// <param name="cost">What to minimise; infinite for a tuning that is not allowed.</param>
    /// <param name="heat">The first temperature, in the cost's unit; 0 only descends.</param>
    /// <param name="steps">How many moves to try.</param>
    /// <param name="random">The source of moves.</param>
    public static (double[] Deviations, double Cost) Minimise(
        double[] start, Func<double[], double> cost, double heat, int steps, Random random)
    {
        double[] current = [.. start], trial = new double[12], best = [.. start];
        double currentCost = cost(current), bestCost = currentCost;
        for (int step = 0; step < steps; step++)
        {
            Job.ThrowIfCancelled();
            double progress = (double)step / steps;
            current.CopyTo(trial, 0);

            // One to three shifts at once can follow a limit that any single one would cross.
            double size = (heat > 0 ? 20 : 2) * Math.Pow(10, -random.NextDouble() * (1.5 + 2 * progress));
            for (int shifts = 1 + random.Next(3); shifts > 0; shifts--)
                ShiftArc(trial, size * (2 * random.NextDouble() - 1), random);

            double trialCost = cost(trial);
            if (trialCost >= currentCost - heat * Math.Pow(Cooling, progress) * Math.Log(1 - random.NextDouble()))
                continue;
            (current, trial, currentCost) = (trial, current, trialCost);
            if (currentCost < bestCost)
            {
                bestCost = currentCost;
                current.CopyTo(best, 0);
            }
        }

        return (best, bestCost);
    }

    /// <summary>Moves a run of the circle of fifths that does not hold C, which changes just two fifths.</summary>
    private static void ShiftArc(double[] deviations, double cents, Random random)
    {
        int a = random.Next(1, 12), b = random.Next(1, 12);
        for (int place = Math.Min(a, b); place <= Math.Max(a, b); place++)
            deviations[7 * place % 12] += cents;
    }
}

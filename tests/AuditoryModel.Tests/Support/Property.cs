using CsCheck;

namespace AuditoryModel.Tests;

internal static class Property
{
    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    /// <summary>
    /// Checks generated cases. CsCheck's own seed fixes only the first; here every case is the same on every run.
    /// </summary>
    public static void Holds<T>(Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(1, 20_02);
        for (int i = 0; i < count; i++)
            check(cases.Generate(random, null, out _));
    }
}

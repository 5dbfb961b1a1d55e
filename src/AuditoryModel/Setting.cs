namespace AuditoryModel;

/// <summary>Checks of settings that are not numbers in a range.</summary>
internal static class Setting
{
    public static T Given<T>(T? value, string name)
        where T : class => value ?? throw new BadInputException($"{name} must not be null");

    public static T Defined<T>(T value, string name)
        where T : struct, Enum => Enum.IsDefined(value) ? value : throw new BadInputException($"{name} cannot be {value}");

    public static double Finite(double value, string name) => double.IsFinite(value)
        ? value
        : throw new BadInputException(Invariant($"{name} must be a finite number, not {value}"));
}

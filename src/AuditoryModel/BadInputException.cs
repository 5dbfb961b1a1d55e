namespace AuditoryModel;

/// <summary>A sound, file or setting that cannot be used. The message is one line, fit to show to the user.</summary>
public sealed class BadInputException : Exception
{
    /// <summary>Creates the exception from a message that names the cause and, where there is one, the remedy.</summary>
    public BadInputException(string message)
        : base(message)
    {
    }

    /// <summary>Creates the exception from a message and the failure behind it.</summary>
    public BadInputException(string message, Exception innerException)
        : base(message, innerException)
    {
    }

    /// <summary>
    /// Runs <paramref name="work"/>. If its input is bad or cannot be read, the message starts with <paramref name="name"/>:
    /// the library's own messages leave out the name of the sound or file, which only the caller knows.
    /// </summary>
    public static T About<T>(string name, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (Covers(error))
        {
            throw new BadInputException(Named(name, error), error);
        }
    }

    /// <summary>Whether an exception comes from bad input or a failing file, rather than from a fault in the program.</summary>
    public static bool Covers(Exception error) => error is BadInputException or IOException or UnauthorizedAccessException;

    /// <summary>Whether the sound itself is good, and only too short for what was asked of it.</summary>
    internal bool IsTooShort { get; init; }

    /// <summary>Whether the sound was read well, and holds only silence.</summary>
    internal bool IsSilent { get; init; }

    /// <summary>An error's message after the name of its input. An empty chord has no name.</summary>
    internal static string Named(string name, Exception error) => name.Length > 0 ? $"{name}: {error.Message}" : error.Message;

    /// <summary>Returns <paramref name="value"/> if it lies in the range, and throws otherwise. NaN lies in none.</summary>
    internal static double Within(double value, double low, double high, string name, string unit = "") =>
        value >= low && value <= high
            ? value
            : throw new BadInputException(Invariant(
                $"{name} must be from {low:0.######} to {high:0.######}{(unit.Length > 0 ? " " : "")}{unit}, not {value:G9}"));
}

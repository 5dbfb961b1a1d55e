namespace AuditoryModel.Operations;

/// <summary>
/// The models that could not take a sound. One that was asked for by name says why and fails the command. Those that came
/// with <c>all</c> or a family are left out, with one note.
/// </summary>
internal sealed class Refusals(Call call, Func<Model, bool> isNamed)
{
    private readonly List<(string Model, string Reason)> leftOut = [];

    public static string Note(IEnumerable<(string Model, string Reason)> refused)
    {
        var byReason = refused.GroupBy(one => Brief(one.Reason), one => one.Model);
        return "note: left out: "
            + string.Join("; ", byReason.Select(same => $"{string.Join(", ", same.Distinct())} ({same.Key})"));

        static string Brief(string reason) =>
            reason.StartsWith("is too short", StringComparison.Ordinal) ? $"too short: {reason.Split("and ")[^1]}" : reason;
    }

    public void Add(string sound, Model model, string reason)
    {
        if (!isNamed(model))
            leftOut.Add((model.Info.Id, reason));
        else if (reason.StartsWith("needs", StringComparison.Ordinal))
            call.Fail($"{sound}: {model} {reason}");
        else
            call.Fail($"{sound}: for {model} it {reason}");
    }

    /// <summary>Keeps the results of the models that took every point of something, such as a sweep.</summary>
    public List<T> Keep<T>(string name, IEnumerable<T> results, Func<T, Model> model, Func<T, bool> isWhole)
    {
        var kept = new List<T>();
        foreach (var result in results)
        {
            if (isWhole(result))
                kept.Add(result);
            else
                Add(name, model(result), $"needs {(model(result).Needs is { Length: > 0 } needs ? needs : "a longer sound")}");
        }

        Finish();
        return kept.Count > 0 ? kept : throw new BadInputException($"none of the models can take all of {name}");
    }

    public void Finish()
    {
        if (leftOut.Count > 0)
            call.Say(Note(leftOut));
        leftOut.Clear();
    }
}

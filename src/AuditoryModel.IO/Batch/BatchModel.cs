namespace AuditoryModel.IO;

/// <summary>One of the models whose values a batch holds.</summary>
/// <param name="Id">The model's id when the batch was started.</param>
/// <param name="Revision">The <see cref="Model.Revision"/> that made the values.</param>
public sealed record BatchModel(string Id, int Revision)
{
    /// <summary>The id without a revision, which is the same in every release.</summary>
    internal string Name
    {
        get
        {
            string suffix = Invariant($"@{Revision}");
            return Id.EndsWith(suffix, StringComparison.Ordinal) ? Id[..^suffix.Length] : Id;
        }
    }
}

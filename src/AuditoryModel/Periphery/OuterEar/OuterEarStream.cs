namespace AuditoryModel;

/// <summary>Any outer ear on whole blocks of the <see cref="Chain"/>, for which the built-in one has a quicker way.</summary>
internal sealed class OuterEarStream(OuterEar stage, VectorWidth width)
{
    private readonly EarFilter? builtIn = stage == OuterEar.Threshold ? EarFilter.Create(width) : null;
    private StageProcessor? processor;

    public void Process(Span<float> block)
    {
        if (builtIn is not null)
        {
            builtIn.Process(block);
            return;
        }

        processor ??= stage.Start();
        processor(block);
        Stage.RequireFinite(block, "outer ear");
    }

    public void Reset()
    {
        builtIn?.Reset();
        processor = null;
    }
}

namespace AuditoryModel;

/// <summary>See <see cref="Model.OfSound"/>.</summary>
internal sealed record SoundModel(ModelInfo Entry, Func<Sound, double> Function) : Model
{
    public override ModelInfo Info => Entry;

    internal override ModelInput Input => SoundInput.Default;

    internal override double Read(Sound sound) => Function(sound);
}

/// <summary>See <see cref="Model.OfPartials"/>.</summary>
internal sealed record PartialsModel(ModelInfo Entry, Func<IReadOnlyList<Partial>, double> Function) : Model
{
    public override ModelInfo Info => Entry;

    internal override double Read(PartialSet partials) => Function(Spectrum.List(partials.Merged));
}

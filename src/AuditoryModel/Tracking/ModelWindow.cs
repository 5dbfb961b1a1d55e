namespace AuditoryModel;

/// <summary>Follows all the models of a track, and the ear through which its pitch is heard.</summary>
internal sealed class ModelWindow
{
    private readonly (ModelFollower Follower, int[] Places, double[] Values)[] groups;

    public ModelWindow(TrackSettings settings, TrackSource source)
    {
        var inputs = ModelInput.Gather(settings.Models);
        ModelInput pitchInput = new CochleaInput(settings.Cochlea);
        if (!inputs.Exists(group => group.Input == pitchInput))
            inputs.Add((pitchInput, []));

        groups = new (ModelFollower, int[], double[])[inputs.Count];
        for (int g = 0; g < groups.Length; g++)
        {
            var (input, places) = inputs[g];
            Model[] models = [.. places.ConvertAll(place => settings.Models[place])];
            var follower = input == pitchInput
                ? new CochleaFollower(settings.Cochlea, source, models, Readouts.FineStructure)
                : input.Follow(source, models);
            groups[g] = (follower, [.. places], new double[models.Length]);
            if (follower is CochleaFollower ear)
                Delay = Math.Max(Delay, ear.Chain.Delay);
        }

        PitchChain = ((CochleaFollower)groups[inputs.FindIndex(group => group.Input == pitchInput)].Follower).Chain;
    }

    public Chain PitchChain { get; }

    /// <summary>The longest delay of any outer ear, in samples.</summary>
    public int Delay { get; }

    /// <summary>Takes one whole block.</summary>
    public void Feed(ReadOnlySpan<float> block)
    {
        foreach (var group in groups)
            group.Follower.Feed(block);
    }

    /// <inheritdoc cref="ModelFollower.Read"/>
    public void Read(long centre, double gain, Span<double?> values)
    {
        foreach (var (follower, places, found) in groups)
        {
            follower.Read(centre, gain, found);
            for (int m = 0; m < found.Length; m++)
                values[places[m]] = double.IsNaN(found[m]) ? null : found[m];
        }
    }
}

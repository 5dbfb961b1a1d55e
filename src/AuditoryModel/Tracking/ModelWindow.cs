namespace AuditoryModel;

/// <summary>Follows all the models of a track, and the ear through which its pitch is heard.</summary>
internal sealed class ModelWindow
{
    private readonly IReadOnlyList<Model> models;
    private readonly ModelPlan plan;
    private readonly List<(ModelFollower Follower, int[] Places, double[] Values, bool CountsPauses)> groups = [];
    private readonly double[] read;

    public ModelWindow(TrackSettings settings, TrackSource source)
    {
        models = settings.Models;
        plan = new(models);
        read = new double[plan.Readers.Count];
        ModelInput pitchInput = new CochleaInput(settings.Cochlea);
        var sharing = plan.Groups.Find(group => group.Input == pitchInput).Places ?? [];
        var pitchEar = new CochleaFollower(settings.Cochlea, source, plan.ReadersAt(sharing), Readouts.PitchStructure);
        PitchChain = pitchEar.Chain;
        Add(pitchEar, sharing);
        foreach (var (input, places) in plan.Groups)
        {
            if (input != pitchInput)
                Add(input.Follow(source, plan.ReadersAt(places)), places);
        }
    }

    public Chain PitchChain { get; }

    /// <summary>The longest delay of any outer ear, in samples.</summary>
    public int Delay { get; private set; }

    /// <summary>Takes one whole block.</summary>
    public void Feed(ReadOnlySpan<float> block)
    {
        foreach (var group in groups)
            group.Follower.Feed(block);
    }

    /// <param name="moment">The frame's sample.</param>
    /// <param name="centre">The centre of the nearest whole window.</param>
    /// <param name="gain">The factor that brings what was fed to its level.</param>
    /// <param name="isPause">Whether the frame is silent, so that only the models that count pauses have a value.</param>
    /// <param name="values">Receives each model's value, or null.</param>
    public void Read(long moment, long centre, double gain, bool isPause, Span<double?> values)
    {
        foreach (var (follower, places, found, countsPauses) in groups)
        {
            if (isPause && !countsPauses)
                continue;
            follower.Read(follower.FollowsTheMoment ? moment : centre, gain, found);
            for (int m = 0; m < found.Length; m++)
                read[places[m]] = found[m];
        }

        for (int m = 0; m < values.Length; m++)
        {
            double value = isPause && !models[m].CountsPauses ? double.NaN : plan.Value(m, read);
            values[m] = double.IsNaN(value) ? null : value;
        }
    }

    private void Add(ModelFollower follower, List<int> places)
    {
        groups.Add((follower, [.. places], new double[places.Count], places.Exists(place => plan.Readers[place].CountsPauses)));
        if (follower is CochleaFollower ear)
            Delay = Math.Max(Delay, ear.Chain.Delay);
    }
}

namespace AuditoryModel;

/// <summary>
/// What a model reads. Models with equal inputs share the work of making it, and each kind of input serves whole sounds and
/// tracks from the same parts.
/// </summary>
internal abstract record ModelInput
{
    /// <summary>How long a follower remembers what lies before its window.</summary>
    public virtual double SettlingSeconds => 0;

    /// <summary>One value for each of the models, all of which have this input.</summary>
    public abstract double[] Measure(Sound sound, Model[] models);

    /// <summary>Starts to follow the models through a track.</summary>
    public abstract ModelFollower Follow(TrackSource source, Model[] models);
}

/// <summary>Reads some models off the window around each moment of a track.</summary>
internal abstract class ModelFollower
{
    /// <summary>The window's length in samples, 0.37 s.</summary>
    public const int Window = PartialFrames.Shortest;

    /// <summary>Whether it is read at a frame's own time even near an end of the sound, having no window to fit in.</summary>
    public virtual bool FollowsTheMoment => false;

    /// <summary>Takes the next block of the <see cref="Chain"/>'s length. The moments that are read lie behind it.</summary>
    public virtual void Feed(ReadOnlySpan<float> block)
    {
    }

    /// <summary>Writes each model's value, or NaN where it has none. The catalogue's models allocate nothing here.</summary>
    /// <param name="centre">The sample of the sound on which the window is centred.</param>
    /// <param name="gain">The factor that brings what was fed to its level.</param>
    /// <param name="values">One for each model.</param>
    public abstract void Read(long centre, double gain, Span<double> values);
}

/// <summary>Values that are known beforehand, and the same in every frame.</summary>
internal sealed class SteadyFollower(double[] known) : ModelFollower
{
    public override void Read(long centre, double gain, Span<double> values) => known.CopyTo(values);
}

/// <summary>The sound that a track follows.</summary>
/// <param name="Pressure">Its latest samples, as they are fed.</param>
/// <param name="InputGain">The factor from its own samples to those.</param>
/// <param name="LevelIsKnown">Whether they are already at their level.</param>
/// <param name="Level">That level.</param>
/// <param name="Tones">Its tones, where their partials are known.</param>
/// <param name="HopSeconds">The time between frames.</param>
internal sealed record TrackSource(
    PressureHistory Pressure, double InputGain, bool LevelIsKnown, Level Level, Tone[]? Tones, double HopSeconds);

using System.Runtime.CompilerServices;
using NWaves.Filters.Base;

namespace AuditoryModel.Interop;

/// <summary>An NWaves filter as the outer ear. It receives pressure in units of 20 µPa, at 44.1 kHz.</summary>
public sealed record OnlineFilterEar : OuterEar
{
    private static readonly ConditionalWeakTable<IOnlineFilter, object?> Started = [];
    private readonly string name;
    private readonly Func<IOnlineFilter> create;

    /// <summary>An outer ear that makes its own filters, since streams run in parallel.</summary>
    /// <param name="name">Names the filter and its constants. A batch knows the ear by it.</param>
    /// <param name="create">Makes a new filter at every call.</param>
    public OnlineFilterEar(string name, Func<IOnlineFilter> create)
    {
        this.name = string.IsNullOrWhiteSpace(name) ? throw new BadInputException("the filter needs a name") : name;
        this.create = Setting.Given(create, "the filter's factory");
    }

    /// <summary>Whether the filter is linear, so that a level can be applied afterwards; false by default.</summary>
    public bool IsLinear { get; init; }

    /// <summary>How long the filter's response lasts; for ever by default. Stating it lets cores share a long sound.</summary>
    public double ResponseSeconds
    {
        get;
        init => field = BadInputException.Within(value, 0, double.PositiveInfinity, "the filter's response", "s");
    } = double.PositiveInfinity;

    /// <summary>By how much the filter's output lags its input, up to 0.25 s; 0 by default.</summary>
    public double LagSeconds { get; init => field = BadInputException.Within(value, 0, 0.25, "the filter's lag", "s"); }

    /// <inheritdoc/>
    public override bool ScalesWithLevel => IsLinear;

    /// <inheritdoc/>
    public override double SettlingSeconds => ResponseSeconds;

    /// <inheritdoc/>
    public override double DelaySeconds => LagSeconds;

    /// <inheritdoc/>
    /// <exception cref="BadInputException">The factory gave no filter, or one that it had given before.</exception>
    public override StageProcessor Start()
    {
        var filter = create();
        if (filter is null || !Started.TryAdd(filter, null))
            throw new BadInputException($"the outer ear '{name}' must make a new filter for each stream");
        return samples =>
        {
            foreach (ref float sample in samples)
                sample = filter.Process(sample);
        };
    }

    /// <summary>The name, and the settings that are not the default.</summary>
    public override string ToString() => name
        + (IsLinear ? ",linear" : "")
        + (double.IsFinite(ResponseSeconds) ? Invariant($",response={ResponseSeconds}") : "")
        + (LagSeconds > 0 ? Invariant($",lag={LagSeconds}") : "");
}

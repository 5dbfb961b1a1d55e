using System.Globalization;

namespace AuditoryModel;

/// <summary>The catalogue of models, each with its paper's settings.</summary>
public static class Models
{
    /// <summary>Skovenborg and Nielsen's sensory consonance, <c>sc</c>.</summary>
    public static SensoryConsonance SensoryConsonance { get; } = new();

    /// <summary>Roughness in asper, <c>roughness</c>.</summary>
    public static Roughness Roughness { get; } = new();

    /// <summary>The height of the summary autocorrelation, <c>periodicity</c>.</summary>
    public static Periodicity Periodicity { get; } = new();

    /// <summary>The model that agrees best with listeners, <c>pleasantness</c>.</summary>
    public static Pleasantness Pleasantness { get; } = new();

    /// <summary>Plomp and Levelt's dissonance, <c>plomp-levelt</c>.</summary>
    public static PlompLevelt PlompLevelt { get; } = new();

    /// <summary>Sethares's dissonance, <c>sethares</c>.</summary>
    public static Sethares Sethares { get; } = new();

    /// <summary>Blatnik's dissonance of recordings, <c>blatnik</c>.</summary>
    public static Blatnik Blatnik { get; } = new();

    /// <summary>Vassilakis's roughness, <c>vassilakis</c>.</summary>
    public static Vassilakis Vassilakis { get; } = new();

    /// <summary>Bernini and Talamucci's loudness-weighted dissonance, <c>bernini</c>.</summary>
    public static Bernini Bernini { get; } = new();

    /// <summary>Hutchinson and Knopoff's dissonance, <c>hutchinson</c>.</summary>
    public static Hutchinson Hutchinson { get; } = new();

    /// <summary>Marjieh and colleagues' interference, <c>marjieh</c>.</summary>
    public static Marjieh Marjieh { get; } = new();

    /// <summary>Harrison and Pearce's harmonicity, <c>harmonicity</c>.</summary>
    public static Harmonicity Harmonicity { get; } = new();

    /// <summary>Every model.</summary>
    public static IReadOnlyList<Model> All { get; } =
    [
        SensoryConsonance, Roughness, Periodicity, Pleasantness,
        PlompLevelt, Sethares, Blatnik, Vassilakis, Bernini, Hutchinson, Marjieh, Harmonicity,
    ];

    /// <summary>The model with an id such as <c>sc</c>, in any case, or a revision such as <c>blatnik@1</c>.</summary>
    /// <exception cref="BadInputException">There is no such model.</exception>
    public static Model Find(string id)
    {
        if (id.Split('@') is [var name, var number] && int.TryParse(number, CultureInfo.InvariantCulture, out int revision))
        {
            var newest = Find(name);
            return BadInputException.About(id, () => newest with { Revision = revision });
        }

        foreach (var model in All)
        {
            if (model.Info.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase))
                return model;
        }

        throw new BadInputException($"'{id}' is not a model; use {string.Join(", ", All)}");
    }

    /// <summary>The values of several models for one sound, in their order. The cochlea runs once for all of them.</summary>
    /// <exception cref="BadInputException">The sound is silent or too short.</exception>
    public static double[] Measure(Sound sound, IReadOnlyList<Model> models) => Measurement.Run(sound, models);
}

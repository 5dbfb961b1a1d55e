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

    /// <summary>ISO 532-1's loudness in sone, <c>loudness</c>.</summary>
    public static Loudness Loudness { get; } = new();

    /// <summary>DIN 45692's sharpness in acum, <c>sharpness</c>.</summary>
    public static Sharpness Sharpness { get; } = new();

    /// <summary>Aures's tonalness, <c>tonalness</c>.</summary>
    public static Tonalness Tonalness { get; } = new();

    /// <summary>ECMA-418-2's roughness in asper, <c>ecma-roughness</c>.</summary>
    public static EcmaRoughness EcmaRoughness { get; } = new();

    /// <summary>Aures's sensory pleasantness, <c>aures</c>.</summary>
    public static Aures Aures { get; } = new();

    /// <summary>Gill and Purves's harmonic similarity, <c>gill</c>.</summary>
    public static Gill Gill { get; } = new();

    /// <summary>Milne's harmonicity, <c>milne</c>.</summary>
    public static Milne Milne { get; } = new();

    /// <summary>Parncutt's root ambiguity, <c>root-ambiguity</c>.</summary>
    public static RootAmbiguity RootAmbiguity { get; } = new();

    /// <summary>Parncutt and Strasburger's complex sonorousness, <c>complex-sonorousness</c>.</summary>
    public static ComplexSonorousness ComplexSonorousness { get; } = new();

    /// <summary>Parncutt and Strasburger's pure sonorousness, <c>pure-sonorousness</c>.</summary>
    public static PureSonorousness PureSonorousness { get; } = new();

    /// <summary>Stolzenburg's logarithmic periodicity, <c>stolzenburg</c>.</summary>
    public static Stolzenburg Stolzenburg { get; } = new();

    /// <summary>Bowling, Purves and Gill's least distance, <c>bowling</c>.</summary>
    public static Bowling Bowling { get; } = new();

    /// <summary>Huron's aggregate dyadic consonance, <c>huron</c>.</summary>
    public static Huron Huron { get; } = new();

    /// <summary>Johnson-Laird, Kang and Leong's tonal dissonance, <c>johnson-laird</c>.</summary>
    public static JohnsonLaird JohnsonLaird { get; } = new();

    /// <summary>Erlich's harmonic entropy, <c>harmonic-entropy</c>.</summary>
    public static HarmonicEntropy HarmonicEntropy { get; } = new();

    /// <summary>The equivalent level in dB, <c>leq</c>.</summary>
    public static EquivalentLevel Leq { get; } = new();

    /// <summary>The A-weighted equivalent level, <c>laeq</c>.</summary>
    public static EquivalentLevel Laeq { get; } = new() { Weighting = FrequencyWeighting.A };

    /// <summary>How common a chord is in popular music, <c>familiarity</c>.</summary>
    public static Familiarity Familiarity { get; } = new();

    /// <summary>Harrison and Pearce's composite, <c>harrison-pearce</c>.</summary>
    public static HarrisonPearce HarrisonPearce { get; } = new();

    /// <summary>Every model. A later release adds its own at the end.</summary>
    public static IReadOnlyList<Model> All { get; } =
    [
        SensoryConsonance, Roughness, Periodicity, Pleasantness,
        PlompLevelt, Sethares, Blatnik, Vassilakis, Bernini, Hutchinson, Marjieh, Harmonicity,
        Loudness, Sharpness, Tonalness, EcmaRoughness, Aures,
        Gill, Milne, RootAmbiguity, ComplexSonorousness, PureSonorousness, Stolzenburg, Bowling, Huron, JohnsonLaird,
        HarmonicEntropy,
        Leq, Laeq,
        Familiarity, HarrisonPearce,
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

    /// <summary>The models of one family, in the catalogue's order.</summary>
    public static IReadOnlyList<Model> OfFamily(ModelFamily family) => [.. All.Where(model => model.Info.Family == family)];

    /// <summary>
    /// The values of several models for one sound, in their order, with NaN for a model that cannot take it.
    /// The cochlea runs once for all of them.
    /// </summary>
    /// <exception cref="BadInputException">The sound is silent, or none of the models can take it.</exception>
    public static double[] Measure(Sound sound, IReadOnlyList<Model> models) =>
        Array.ConvertAll(Measurement.Run(sound, models), found => found.Value);

    /// <summary>As <see cref="Measure"/>, with the reason for each model that cannot take the sound.</summary>
    /// <exception cref="BadInputException">The sound is silent, or none of the models can take it.</exception>
    public static IReadOnlyList<ModelValue> MeasureEach(Sound sound, IReadOnlyList<Model> models) =>
        Measurement.Run(sound, models);
}

namespace AuditoryModel;

/// <summary>One sinusoid of a sound.</summary>
/// <param name="FrequencyHz">Its frequency.</param>
/// <param name="Amplitude">Its peak amplitude, linear; full scale is 1.</param>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1716", Justification = "The term of the field.")]
public readonly record struct Partial(double FrequencyHz, double Amplitude);

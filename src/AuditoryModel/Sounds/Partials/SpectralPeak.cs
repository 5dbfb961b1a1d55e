namespace AuditoryModel;

/// <summary>A partial in a frame's spectrum.</summary>
/// <param name="Hz">Its frequency.</param>
/// <param name="Amplitude">Its amplitude, on the frame's scale.</param>
/// <param name="First">The first bin that it was read from.</param>
/// <param name="Last">The last.</param>
/// <param name="IsSteady">Whether it was shown to be a steady sinusoid throughout the frame.</param>
internal readonly record struct SpectralPeak(double Hz, double Amplitude, int First, int Last, bool IsSteady = false);

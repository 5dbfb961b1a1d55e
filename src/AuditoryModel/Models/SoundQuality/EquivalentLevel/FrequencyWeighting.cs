namespace AuditoryModel;

/// <summary>A frequency weighting of IEC 61672-1.</summary>
public enum FrequencyWeighting
{
    /// <summary>None: every frequency counts alike.</summary>
    Z,

    /// <summary>The usual one for noise, which takes 19 dB off at 100 Hz and 50 dB at 20 Hz.</summary>
    A,
}

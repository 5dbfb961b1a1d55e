namespace AuditoryModel;

/// <summary>How the sound reaches the listener, which decides what the head and outer ear add to it.</summary>
public enum SoundField
{
    /// <summary>From the front, without reflections.</summary>
    Free,

    /// <summary>From all sides alike, as in a reverberant room.</summary>
    Diffuse,
}

namespace AuditoryModel;

/// <summary>A set of the twelve pitch classes, one bit each.</summary>
internal readonly record struct PitchClassSet(int Bits)
{
    public const int Classes = 12;

    public int Count => int.PopCount(Bits);

    public static PitchClassSet Of(params ReadOnlySpan<int> semitones)
    {
        PitchClassSet set = default;
        foreach (int semitone in semitones)
            set = set.With(semitone);
        return set;
    }

    public PitchClassSet With(int semitone) => new(Bits | Bit(semitone));

    public PitchClassSet Without(int semitone) => new(Bits & ~Bit(semitone));

    public bool Contains(int semitone) => (Bits & Bit(semitone)) != 0;

    /// <summary>Whether some transposition of this set holds all of another.</summary>
    public bool HoldsInSomeKey(PitchClassSet other)
    {
        int twoOctaves = Bits | (Bits << Classes);
        for (int key = 0; key < Classes; key++)
        {
            if (((twoOctaves >> key) & other.Bits) == other.Bits)
                return true;
        }

        return false;
    }

    private static int Bit(int semitone) => 1 << (semitone % Classes);
}

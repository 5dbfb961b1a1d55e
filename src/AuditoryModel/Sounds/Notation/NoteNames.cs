namespace AuditoryModel;

/// <summary>The language of the few note names that differ: <c>Es</c>, <c>As</c> and <c>B</c>.</summary>
public enum NoteNames
{
    /// <summary><c>Es</c> is E♯, <c>As</c> is A♯ and <c>B</c> is B♮.</summary>
    English,

    /// <summary><c>Es</c> is E♭, <c>As</c> is A♭ and <c>B</c> is B♭.</summary>
    German,
}

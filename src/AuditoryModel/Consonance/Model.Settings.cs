using System.Globalization;
using System.Text;

namespace AuditoryModel;

// A model's settings as text, which the compiler's PrintMembers gives without reflection.
public abstract partial record Model
{
    /// <summary>Every setting by its path, such as <c>Cochlea.Channels</c>, in any culture the same.</summary>
    internal Dictionary<string, string> PrintSettings()
    {
        var text = new StringBuilder();
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            PrintMembers(text);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        return RecordText.Flatten(text.ToString());
    }

    /// <summary>Prints the settings. <see cref="Info"/> and <see cref="Revision"/> are not among them.</summary>
    protected virtual bool PrintMembers(StringBuilder builder) => false;
}

namespace AuditoryModel.Operations;

/// <summary>One channel of a recording, each of them, or by default their mean.</summary>
internal sealed class ChannelOption()
    : Option("channel", "N|each", "Read this channel, from 1, or each apart (default: their mean)", null)
{
    public int? Number { get; private set; }

    public bool IsEach { get; private set; }

    public override bool IsGiven => IsEach || Number is not null;

    public override void Give(string text)
    {
        IsEach = text.Equals("each", StringComparison.OrdinalIgnoreCase);
        Number = IsEach ? null : WholeOption.Parse(text) ?? throw Refusal("a whole number or each", text);
    }
}

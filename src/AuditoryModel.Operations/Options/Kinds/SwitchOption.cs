namespace AuditoryModel.Operations;

internal sealed class SwitchOption(string name, string help) : Option(name, "", help, null)
{
    public bool IsOn { get; private set; }

    public override string Kind => "switch";

    public override bool IsGiven => IsOn;

    public override void Give(string text) =>
        IsOn = bool.TryParse(text, out bool isOn) ? isOn : throw Refusal("false or true", text);
}

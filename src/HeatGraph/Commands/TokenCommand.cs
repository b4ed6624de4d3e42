using System.CommandLine;
using HeatGraph.Access;
using HeatGraph.Operations;

namespace HeatGraph.Commands;

internal static class TokenCommand
{
    public static Command Create()
    {
        var role = new Option<Role>("--role") { Description = "What its holder may do.", HelpName = "customer|portal|legal|admin", Required = true };
        var customer = new Option<string>("--customer") { Description = "For the role customer, the customer's number.", HelpName = "NUMBER" };
        var name = new Option<string>("--name") { Description = "Its holder, as the audit log will name them.", HelpName = "NAME" };
        var hours = new Option<int>("--hours") { Description = "How long it is valid.", HelpName = "N", DefaultValueFactory = _ => 12 };
        var command = new Command("token", "Prints a bearer token.") { role, customer, name, hours };
        command.SetAction(arguments =>
        {
            using var installation = Installation.At(arguments.GetValue(Arguments.Data)!);
            var (granted, number) = (arguments.GetValue(role), arguments.GetValue(customer));
            var mistake = !installation.Settings.AcceptOwnTokens ? "Only the provider's tokens count. Get one there, or set AcceptOwnTokens."
                : !Enum.IsDefined(granted) ? "--role is customer, portal, legal or admin."
                : arguments.GetValue(hours) is < 1 or > 100_000 ? "--hours is from 1 to 100000."
                : null;
            var holder = arguments.GetValue(name) ?? $"{granted.ToString().ToLowerInvariant()}:{number ?? Environment.UserName}";
            arguments.InvocationConfiguration.Output.WriteLine(mistake is null
                ? installation.Tokens.Issue(granted, holder, number, TimeSpan.FromHours(arguments.GetValue(hours)))
                : throw new RefusalException(ErrorCode.Invalid, mistake));
        });
        return command;
    }
}
